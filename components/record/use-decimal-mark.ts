import { useWords } from "./use-words";

export function useDecimalMark(): string {
  return useWords().number(0.5).charAt(1);
}
