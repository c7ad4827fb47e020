/** A row of links to the parts of a page. */
export const TABS_CLASS = "flex flex-wrap gap-x-3 border-b border-line max-sm:text-sm sm:gap-x-5";

export const TAB_CLASS = [
  "-mb-px flex min-h-11 items-center gap-1.5 border-b-3 border-transparent text-muted",
  "aria-[current]:border-brand aria-[current]:font-bold aria-[current]:text-brand",
].join(" ");
