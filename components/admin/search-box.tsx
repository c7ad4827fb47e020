import { Search } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";

const TYPING_PAUSE_MS = 200;

interface SearchBoxProps {
  label: string;
  startsWith?: string;
  onSearch: (text: string) => void;
}

/** Searches as one types. The key / comes here from anywhere on the page. */
export function SearchBox({ label, startsWith, onSearch }: SearchBoxProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);

  useEffect(() => {
    function focusOnSlash(event: KeyboardEvent): void {
      const isTyping = event.target instanceof Element && event.target.matches("input, textarea");
      if (event.key !== "/" || isTyping) return;
      event.preventDefault();
      input.current?.focus();
    }
    addEventListener("keydown", focusOnSlash);
    return () => {
      removeEventListener("keydown", focusOnSlash);
      clearTimeout(pause.current);
    };
  }, []);

  function searchSoon(text: string): void {
    clearTimeout(pause.current);
    pause.current = setTimeout(() => onSearch(text), TYPING_PAUSE_MS);
  }

  return (
    <div role="search" className="relative flex max-w-md items-center">
      <Search
        aria-hidden
        size="1.2em"
        className="pointer-events-none absolute left-3.5 text-muted"
      />
      <input
        ref={input}
        type="search"
        autoComplete="off"
        aria-label={label}
        placeholder={label}
        defaultValue={startsWith}
        aria-keyshortcuts="/"
        maxLength={200}
        onChange={(event) => searchSoon(event.target.value)}
        className="min-h-11 w-full rounded-xl border border-control bg-surface pr-9 pl-11 placeholder:text-muted"
      />
      <kbd
        aria-hidden
        className="pointer-events-none absolute right-4 font-sans font-bold text-muted max-md:hidden"
      >
        /
      </kbd>
    </div>
  );
}
