import type { ReactNode } from "react";
import { BLANK_RULE, type TypedRule } from "@/lib/medications/form/rule";
import { SharedAmount, WhenFields } from "./dose-fields";
import { useForm } from "./form-context";
import { PatternFields, type RuleProps } from "./pattern-fields";
import { AddRule, RuleList } from "./rule-list";

function useFirstRule(): RuleProps {
  const { plan, setPlan } = useForm();
  return {
    rule: plan.rules[0] ?? BLANK_RULE,
    path: "rules.0",
    onChange: (rule) => setPlan({ rules: plan.rules.with(0, rule) }),
  };
}

export function PatternStep(): ReactNode {
  return <PatternFields {...useFirstRule()} />;
}

export function DosesStep(): ReactNode {
  const { plan, reading, setPlan } = useForm();
  const first = useFirstRule();
  const list = {
    rules: plan.rules,
    prefix: "",
    onChange: (rules: TypedRule[]) => setPlan({ rules }),
  };
  return (
    <>
      {plan.rules.length > 1 ? (
        <RuleList {...list} />
      ) : (
        <>
          <SharedAmount {...first} />
          <WhenFields {...first} />
        </>
      )}
      {(reading.schedule || first.rule.rhythm === "weekly") && <AddRule {...list} />}
    </>
  );
}
