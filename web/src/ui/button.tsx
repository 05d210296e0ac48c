import type { JSX } from "preact";
import { useRef } from "preact/hooks";

/** Strokes on a grid of 16 by 16. */
const ICONS = {
  check: "M3 8.5l3.5 3.5L13 4.5",
  clear: "M6 13.5h8M6 13.5L2 9.5l7-7 5 5-6 6M5 6.5l5 5",
  close: "M4 4l8 8M12 4l-8 8",
  copy: "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3",
  down: "M8 3v10M4 9l4 4 4-4",
  flip: "M1.5 8h13M5 2h6L8 5.5zM5 14h6l-3-3.5z",
  folder: "M2 3.5h4l1.5 2H14v7.5H2z",
  invert: "M8 2a6 6 0 100 12A6 6 0 008 2v12M9.3 2.5v11M10.6 3v10M11.9 4v8M13 5.5v5",
  left: "M13 8H3M7 4L3 8l4 4",
  link: "M6.5 9.5l3-3M7 4.5l1.2-1.2a3.1 3.1 0 014.5 4.5L11.5 9M9 11.5l-1.2 1.2a3.1 3.1 0 01-4.5-4.5L4.5 7",
  mirror: "M8 1.5v13M2 5v6l3.5-3zM14 5v6l-3.5-3z",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  play: "M5 3v10l8-5z",
  plus: "M8 3v10M3 8h10",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3",
  right: "M3 8h10M9 4l4 4-4 4",
  save: "M8 2v8M4.5 6.5L8 10l3.5-3.5M2.5 13.5h11",
  star: "M8 2l1.8 4 4.2.5-3.1 2.9.8 4.3L8 11.6l-3.7 2.1.8-4.3L2 6.5 6.2 6z",
  trash: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9",
  undo: "M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 010 7H7",
  up: "M8 13V3M4 7l4-4 4 4",
  upload: "M8 10.5v-8M4.5 6L8 2.5 11.5 6M2.5 13.5h11",
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface ButtonProps {
  label: string;
  icon?: IconName;
  /** The label is then for screen readers, and for a pointer that rests on it. */
  iconOnly?: boolean;
  primary?: boolean;
  disabled?: boolean;
  onClick: () => void;
}

export function Button(props: ButtonProps): JSX.Element {
  const { label, icon, iconOnly, primary, disabled, onClick } = props;
  return (
    <button
      type="button"
      class={`button${iconOnly ? " square" : ""}${primary ? " primary" : ""}`}
      aria-label={iconOnly ? label : undefined}
      title={iconOnly ? label : undefined}
      // A button that is truly disabled would drop the keyboard's focus.
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      {icon && <Icon name={icon} />}
      {!iconOnly && label}
    </button>
  );
}

interface FileButtonProps {
  label: string;
  multiple?: boolean;
  onFiles: (files: [File, ...File[]]) => Promise<void>;
}

export function FileButton({ label, multiple, onFiles }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon="upload" label={label} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ currentTarget }) => {
          const [first, ...others] = currentTarget.files ?? [];
          if (first) void onFiles([first, ...others]);
          // Choosing the same file again must count as a change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
