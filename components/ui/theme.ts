export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

const KEY = "careloop-theme";

/** Runs before the first paint, so that a dark screen never flashes white at night. */
export const APPLY_THEME_SCRIPT = `try{document.documentElement.dataset.theme=localStorage.getItem("${KEY}")||"system"}catch{}`;

export function currentTheme(): Theme {
  return THEMES.find((theme) => theme === localStorage.getItem(KEY)) ?? "system";
}

export function chooseTheme(theme: Theme): void {
  localStorage.setItem(KEY, theme);
  document.documentElement.dataset.theme = theme;
}
