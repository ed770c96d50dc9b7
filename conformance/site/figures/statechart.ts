import type { AnyStateMachine, AnyStateNode } from "xstate";
import { html, type Markup } from "../markup";
import { Graph, layout, type Placed, type Point } from "./dagre";

export interface Transition {
  readonly from: string;
  readonly on: string;
  readonly to: string;
}

interface Label {
  readonly lines: readonly string[];
}

// Labels are set in a monospaced font, so their size is known without a browser.
const CHARACTER = 7.3;
const LINE = 15;
const PADDING = 22;
const START = "(start)";
const ANY = "from any state";

function statesOf(parent: AnyStateNode): AnyStateNode[] {
  return Object.values(parent.states).flatMap((state) =>
    state.type === "compound" ? statesOf(state) : [state],
  );
}

/** The innermost state in which a machine lands on entering the given one. */
function landing(state: AnyStateNode): string {
  const [inner] = state.type === "compound" ? state.initial.target : [];
  return inner ? landing(inner) : state.path.join(".");
}

function declaredOn(holder: AnyStateNode, from: string): Transition[] {
  return [...holder.transitions.values(), holder.always ?? []].flat().map((transition) => {
    const { eventType, guard, target: [target] = [] } = transition;
    const trigger = "delay" in transition ? `after ${String(transition.delay)}` : eventType || "at once";
    return {
      from,
      on: typeof guard === "string" ? `${trigger} [${guard}]` : trigger,
      to: target ? landing(target) : from,
    };
  });
}

/** A state's own transitions, and those of the states that enclose it. */
function transitionsFrom(state: AnyStateNode, holder = state): Transition[] {
  return holder.parent
    ? [...declaredOn(holder, landing(state)), ...transitionsFrom(state, holder.parent)]
    : [];
}

/** Those of the whole machine are given once, lest every state have an arrow to every other. */
export function transitionsOf({ root }: AnyStateMachine): Transition[] {
  const live = statesOf(root).filter(({ type }) => type !== "final");
  return [...declaredOn(root, ANY), ...live.flatMap((state) => transitionsFrom(state))];
}

/** `stopTrading` as "stop trading". */
export function inWords(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replaceAll(".", ": ");
}

function sized(lines: readonly string[], padding = 0): Label & { width: number; height: number } {
  const longest = Math.max(0, ...lines.map(({ length }) => length));
  return { lines, width: longest * CHARACTER + padding, height: lines.length * LINE + padding };
}

export function statechart(id: string, title: string, machine: AnyStateMachine): Markup {
  const graph = new Graph<Label & { kind: string }, Label>();
  const transitions = transitionsOf(machine);
  const triggers = (from: string, to: string): string[] =>
    transitions.filter((each) => each.from === from && each.to === to).map(({ on }) => inWords(on));
  graph.setGraph({ nodesep: 24, ranksep: 84, edgesep: 14, marginx: 16, marginy: 12 });
  graph.setNode(START, { ...sized([], 12), kind: "start" });
  graph.setEdge(START, landing(machine.root), { ...sized([]), labelpos: "c" });
  for (const state of statesOf(machine.root)) {
    const name = landing(state);
    const stays = triggers(name, name).map((on) => `↻ ${on}`);
    graph.setNode(name, { ...sized([inWords(name), ...stays], PADDING), kind: state.type });
  }
  for (const { from, to } of transitions) {
    if (from === ANY) graph.setNode(ANY, { ...sized([ANY], PADDING), kind: "any" });
    if (from !== to) graph.setEdge(from, to, { ...sized(triggers(from, to)), labelpos: "c" });
  }
  layout(graph);
  const { width, height } = graph.graph();
  const edges = graph.edges().map((edge) => graph.edge(edge));
  const paths = edges.map(
    ({ points }) => html`<path class="edge" d="${curve(points)}" marker-end="url(#arrow-${id})" />`,
  );
  return html`<svg
    class="statechart"
    width="${width}"
    height="${height}"
    role="img"
    aria-label="Statechart: ${title}"
  >
    <marker
      id="arrow-${id}"
      viewBox="0 0 10 10"
      refX="10"
      refY="5"
      markerWidth="7"
      markerHeight="7"
      orient="auto"
    >
      <path d="M0 0L10 5L0 10z" />
    </marker>
    ${paths} ${edges.map((edge) => html`<g class="trigger">${texts(edge)}</g>`)}
    ${graph.nodes().map((name) => box(graph.node(name)))}
  </svg>`;
}

/** Runs upright through each inner point that the layout gives, since a label sits on one of them. */
function curve(points: readonly Point[]): string {
  const segments = points.map(({ x, y }, at) => {
    const previous = points[at - 1];
    if (!previous) return `M${x} ${y}`;
    const [middleX, middleY] = [(previous.x + x) / 2, (previous.y + y) / 2];
    const [first, last] = [at === 1, at === points.length - 1];
    return `C${first ? middleX : previous.x} ${middleY} ${last ? middleX : x} ${middleY} ${x} ${y}`;
  });
  return segments.join("");
}

function texts({ x, y, lines }: Placed<Label>): Markup[] {
  const top = y - ((lines.length - 1) * LINE) / 2;
  return lines.map((text, at) => html`<text x="${x}" y="${top + at * LINE}">${text}</text>`);
}

function box(state: Placed<Label & { kind: string }>): Markup {
  const { x, y, width, height, kind } = state;
  return html`<g class="state ${kind}">
    <rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="8" />
    ${texts(state)}
  </g>`;
}
