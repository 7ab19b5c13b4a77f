import { MAX_RADIUS, MIN_RADIUS, type Settings } from "../view/settings";
import { type Child, element, facts } from "./dom";
import { volumeControls } from "./volumes";

const HELP: Record<string, [action: string, keys: string][]> = {
  Camera: [
    ["Turn", "Drag, or the arrow keys"],
    ["Move", "W A S D, right drag, or two fingers"],
    ["Up and down", "E and Q, or Space and C"],
    ["Closer, further", "Wheel, pinch, or + and −"],
    ["Faster", "Hold Shift"],
    ["Map", "Drag or the arrow keys pan"],
    ["Walking", "Click to look around, Space to jump, Shift to run, C to sneak, Esc to free the pointer"],
    ["Inspect", "Click or tap a block, or I"],
    ["Import, export", "O or a dropped file, and K"],
  ],
  "Building (B), for builders": [
    ["Use or place", "Right click, or tap"],
    ["Break", "Left click, hold a finger, or X"],
    ["Pick", "Middle click, or G"],
    ["At the dot", "R places, and F uses"],
    ["Choose", "1 to 0, P for the palette, V for a walker's bag"],
  ],
};

const MINUTES_A_DAY = 24 * 60;

/** A button and the panel that it opens. The browser closes the panel on Escape or a click elsewhere. */
function popover(title: string, ...content: Child[]): HTMLElement[] {
  const id = `${title.toLowerCase()}-panel`;
  return [
    element("button", { type: "button", popovertarget: id }, title),
    element(
      "section",
      { id, popover: "", class: "panel", tabindex: "0", "aria-label": title },
      element("h2", {}, title),
      ...content,
    ),
  ];
}

export function helpPanel(): HTMLElement[] {
  return popover(
    "Help",
    ...Object.entries(HELP).flatMap(([topic, rows]) => [element("h3", {}, topic), facts(rows)]),
    element("p", { class: "muted" }, "The address holds the camera, so copy it to share this view."),
  );
}

export function settingsPanel(initial: Settings, onChange: (change: Partial<Settings>) => void): HTMLElement[] {
  const radius = slider("View distance", [MIN_RADIUS, MAX_RADIUS, 1], initial.radius, (value) => `${16 * value} cells`);
  radius.input.addEventListener("change", () => onChange({ radius: radius.input.valueAsNumber }));
  const toggle = (setting: "far" | "shadows" | "dense" | "motion", text: string) =>
    checkbox(text, initial[setting], (checked) => onChange({ [setting]: checked }));
  return popover(
    "Settings",
    radius.row,
    toggle("far", "Distant land"),
    toggle("shadows", "Shadows"),
    toggle("dense", "Dense foliage"),
    toggle("motion", "Moving water and clouds"),
    ...dayTimeControls(initial.dayTime, (dayTime) => onChange({ dayTime })),
    volumeControls(initial.volumes, (volumes) => onChange({ volumes })),
  );
}

function dayTimeControls(initial: number | null, onChange: (dayTime: number | null) => void): HTMLElement[] {
  const clock = (minutes: number) => `${Math.floor(minutes / 60)}:${`${minutes % 60}`.padStart(2, "0")}`;
  const time = slider("Time of day", [0, MINUTES_A_DAY, 15], (initial ?? 0.5) * MINUTES_A_DAY, clock);
  const report = () => onChange(time.row.hidden ? null : time.input.valueAsNumber / MINUTES_A_DAY);
  time.row.hidden = initial === null;
  time.input.addEventListener("input", report);
  const follow = checkbox("Follow the world's clock", initial === null, (checked) => {
    time.row.hidden = checked;
    report();
  });
  return [follow, time.row];
}

function checkbox(text: string, checked: boolean, onChange: (checked: boolean) => void): HTMLElement {
  const box = element("input", { type: "checkbox" });
  box.checked = checked;
  box.addEventListener("change", () => onChange(box.checked));
  return element("label", {}, box, text);
}

function slider(text: string, [min, max, step]: number[], value: number, wording: (value: number) => string) {
  const input = element("input", { type: "range", min: `${min}`, max: `${max}`, step: `${step}`, value: `${value}` });
  const reading = element("span", { class: "muted" });
  const show = () => reading.replaceChildren(wording(input.valueAsNumber));
  show();
  input.addEventListener("input", show);
  return { input, row: element("label", { class: "range" }, text, reading, input) };
}
