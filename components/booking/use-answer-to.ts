import { useCallback } from "react";
import { type Remote, useRemote } from "@/components/accounts/use-remote";

/**
 * Asks the server a question made of plain data. The answer to an earlier question is never shown
 * for a later one, so nobody taps a time that belongs to another day.
 */
export function useAnswerTo<Question, Answer>(
  ask: (question: Question) => Promise<Answer>,
  question: Question,
): Remote<Answer> {
  const key = JSON.stringify(question);
  const load = useCallback(async () => ({ key, answer: await ask(JSON.parse(key)) }), [ask, key]);
  const { value, ...remote } = useRemote(load);
  return { ...remote, value: value?.key === key ? value.answer : null };
}
