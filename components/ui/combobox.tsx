import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useState } from "react";
import { CARD_CLASS } from "./card";
import { Field, type FieldText } from "./field";

type ComboboxProps<Option> = FieldText &
  Omit<ComponentProps<"input">, "onChange"> & {
    options: readonly Option[];
    listLabel: string;
    /** A line above the options. */
    remark?: string | null;
    /** Read out while the list is open, such as how many options it has. */
    announcement: string;
    renderOption: (option: Option) => ReactNode;
    onType: (text: string) => void;
    onChoose: (option: Option) => void;
  };

const OPTION_CLASS =
  "flex min-h-13 cursor-pointer items-center px-3 py-2 hover:bg-soft aria-selected:bg-soft aria-selected:outline-3 aria-selected:-outline-offset-3 aria-selected:outline-brand";

function reveal(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: "center" });
}

/** A text field with suggestions. What is typed stands unless one is chosen on purpose. */
export function Combobox<Option extends { id: string }>(props: ComboboxProps<Option>): ReactNode {
  const { label, hint, error, options, listLabel, remark, announcement, ...rest } = props;
  const { renderOption, onType, onChoose, ...input } = rest;
  const listId = useId();
  const [isWanted, setWanted] = useState(false);
  // By id and not by place, so that a late answer cannot slip another option under Enter.
  const [activeId, setActiveId] = useState<string | null>(null);
  const isOpen = isWanted && options.length > 0;
  const active = isOpen ? options.find(({ id }) => id === activeId) : undefined;

  function show(wanted: boolean): void {
    setWanted(wanted);
    setActiveId(null);
  }

  function choose(option: Option): void {
    show(false);
    onChoose(option);
  }

  function steer(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const ring = [undefined, ...options];
      const place = ring.indexOf(active) + (event.key === "ArrowDown" ? 1 : -1);
      setWanted(true);
      setActiveId(ring.at(place % ring.length)?.id ?? null);
    } else if (event.key === "Enter" && active) choose(active);
    else if (event.key === "Escape" && isOpen) show(false);
    else return;
    event.preventDefault();
  }

  return (
    <Field {...{ label, hint, error }}>
      {(control) => (
        <div className="relative">
          <input
            {...control}
            {...input}
            role="combobox"
            autoComplete="off"
            aria-autocomplete="list"
            aria-expanded={isOpen}
            aria-controls={listId}
            aria-activedescendant={active && listId + active.id}
            onKeyDown={steer}
            onBlur={() => show(false)}
            onChange={({ target }) => {
              show(true);
              onType(target.value);
            }}
          />
          <div
            hidden={!isOpen}
            className={`${CARD_CLASS} absolute inset-x-0 top-full z-10 mt-1 overflow-hidden shadow-lg`}
            // The field keeps the focus, or the list would close before the tap lands.
            onMouseDown={(event) => event.preventDefault()}
          >
            {remark && <p className="bg-page px-3 py-2 text-xs text-muted">{remark}</p>}
            <ul id={listId} role="listbox" aria-label={listLabel} className="divide-y divide-line">
              {(isOpen ? options : []).map((option) => (
                <li
                  key={option.id}
                  id={listId + option.id}
                  ref={option === active ? reveal : undefined}
                  role="option"
                  aria-selected={option === active}
                  className={OPTION_CLASS}
                  onClick={() => choose(option)}
                >
                  {renderOption(option)}
                </li>
              ))}
            </ul>
          </div>
          <p aria-live="polite" className="sr-only">
            {isOpen && announcement}
          </p>
        </div>
      )}
    </Field>
  );
}
