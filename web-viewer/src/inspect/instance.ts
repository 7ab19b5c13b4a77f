import type { Cell, Instance } from "../api/blocks";
import { messageOf } from "../api/client";
import { button, type Child, counted, element, facts, problemLine, setText } from "../ui/dom";
import type { WorldHandle } from "../view/world-handle";
import type { Vec3 } from "../world/space";

const TIERS = ["", "2", "3", "4"];
/** The action that opens a door or presses a button. The others open screens, which this panel stands in for. */
const MANIPULATE = 1;

/** Shows a constructed block's integrity and properties, and lets a builder weld, grind and use it. */
export class InstancePanel {
  readonly root = element("div", { class: "instance", hidden: "" });
  private readonly heading = element("h3");
  private readonly bar = element("meter", { "aria-label": "Integrity" });
  private readonly uses = element("div", { class: "actions" });
  private readonly problem = problemLine();
  private readonly properties = element("div");
  private pos: Vec3 = [0, 0, 0];
  private shownId: string | undefined;

  constructor(
    private readonly view: WorldHandle,
    editable: boolean,
  ) {
    const tiers = TIERS.map((value, index) => element("option", { value }, `Tier ${index + 1}`));
    const tier = element("select", { "aria-label": "Tool tier" }, ...tiers);
    const tools = element(
      "div",
      { class: "actions" },
      button("Weld", () => this.call("block.weld", { tool: `Welder${tier.value}` })),
      button("Grind", () => this.call("block.grind", { tool: `AngleGrinder${tier.value}` })),
      tier,
    );
    const details = element("details", {}, element("summary", {}, "Properties"), this.properties);
    this.root.append(this.heading, this.bar, ...(editable ? [tools, this.uses, this.problem] : []), details);
  }

  show({ instance, origin }: Cell): void {
    this.root.hidden = !instance;
    if (!instance) {
      return;
    }
    this.pos = origin;
    const whole = Math.floor(instance.integrity).toLocaleString("en");
    setText(this.heading, `Integrity: ${whole} of ${counted(instance.maxIntegrity, "point")}`);
    this.bar.value = instance.integrity / instance.maxIntegrity;
    const rows = Object.entries({ id: instance.id, class: instance.class, ...instance.properties });
    this.properties.replaceChildren(facts(rows.map(([name, value]): [string, Child] => [name, `${value}`])));
    // The buttons stay while the block does, so that they keep the focus.
    if (this.shownId !== instance.id) {
      this.shownId = instance.id;
      this.showUses(instance);
    }
  }

  private showUses({ useObjects }: Instance): void {
    const usable = useObjects.filter(({ primaryAction }) => primaryAction === MANIPULATE);
    const label = (index: number) => (usable.length > 1 ? `Use ${index + 1}` : "Use");
    this.uses.replaceChildren(
      ...usable.map(({ index }) => button(label(index), () => this.call("block.use", { index }))),
    );
  }

  private call(method: string, params: object): void {
    this.problem.replaceChildren();
    this.view.call(method, { pos: this.pos, ...params }).catch((error) => setText(this.problem, messageOf(error)));
  }
}
