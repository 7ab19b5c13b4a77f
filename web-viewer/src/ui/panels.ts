import { MAX_RADIUS, MIN_RADIUS, type Settings } from "../view/settings";
import { type Child, element } from "./dom";

const HELP = [
  ["Turn", "Drag, or the arrow keys"],
  ["Move", "W A S D, right drag, or two fingers"],
  ["Up and down", "E and Q, or Space and C"],
  ["Closer and further", "Wheel, pinch, or + and −"],
  ["Faster", "Hold Shift"],
];

/** A button and the panel that it opens. The browser closes the panel on Escape or a click elsewhere. */
function popover(title: string, ...content: Child[]): HTMLElement[] {
  const id = `${title.toLowerCase()}-panel`;
  return [
    element("button", { type: "button", popovertarget: id }, title),
    element("section", { id, popover: "", class: "panel", "aria-label": title }, element("h2", {}, title), ...content),
  ];
}

export function helpPanel(): HTMLElement[] {
  return popover(
    "Help",
    element("dl", {}, ...HELP.flatMap(([action, keys]) => [element("dt", {}, action), element("dd", {}, keys)])),
    element("p", { class: "muted" }, "The address holds the camera, so copy it to share this view."),
  );
}

export function settingsPanel(initial: Settings, onChange: (change: Partial<Settings>) => void): HTMLElement[] {
  const radius = element("input", {
    type: "range",
    min: `${MIN_RADIUS}`,
    max: `${MAX_RADIUS}`,
    value: `${initial.radius}`,
  });
  const distance = element("span", { class: "muted" });
  const showDistance = () => distance.replaceChildren(`${16 * radius.valueAsNumber} cells`);
  showDistance();
  radius.addEventListener("input", showDistance);
  radius.addEventListener("change", () => onChange({ radius: radius.valueAsNumber }));

  const toggle = (setting: "shadows" | "dense" | "motion", text: string) => {
    const box = element("input", { type: "checkbox" });
    box.checked = initial[setting];
    box.addEventListener("change", () => onChange({ [setting]: box.checked }));
    return element("label", {}, box, text);
  };
  return popover(
    "Settings",
    element("label", { class: "range" }, "View distance", distance, radius),
    toggle("shadows", "Shadows"),
    toggle("dense", "Dense foliage"),
    toggle("motion", "Moving water and clouds"),
  );
}
