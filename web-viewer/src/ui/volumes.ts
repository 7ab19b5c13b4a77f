import { VOLUMES, type Volumes } from "../view/settings";
import { element } from "./dom";

const LABELS: Record<keyof Volumes, string> = {
  master: "All sound",
  regular: "Effects",
  ambient: "Ambience",
  music: "Music",
  ui: "Interface",
};

/** A slider for each channel. */
export function volumeControls(initial: Volumes, onChange: (volumes: Volumes) => void): HTMLElement {
  let volumes = initial;
  const rows = VOLUMES.map((channel) => {
    const slider = element("input", { type: "range", step: "5", value: `${Math.round(100 * initial[channel])}` });
    slider.addEventListener("input", () => {
      volumes = { ...volumes, [channel]: slider.valueAsNumber / 100 };
      onChange(volumes);
    });
    return element("label", {}, LABELS[channel], slider);
  });
  return element("fieldset", { class: "volumes" }, element("legend", {}, "Volume"), ...rows);
}
