import type { AnyStateMachine, AnyStateNode } from "xstate";
import { groupBy } from "../../../spec/laws/law";
import { html, type Markup } from "../markup";
import { Graph, layout, type Placed, type Point } from "./dagre";

export interface Transition {
  readonly from: string;
  readonly on: string;
  readonly to: string;
}

interface Box {
  readonly label: string;
  readonly kind: string;
}

interface Arrow {
  readonly lines: readonly string[];
}

// Labels are set in a monospaced font, so their size is known without a browser.
const CHARACTER = 7.3;
const LINE = 15;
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

export function statechart(id: string, title: string, machine: AnyStateMachine): Markup {
  const graph = new Graph<Box, Arrow>();
  graph.setGraph({ nodesep: 40, ranksep: 44, edgesep: 24, marginx: 16, marginy: 12 });
  graph.setNode(START, { width: 12, height: 12, label: "", kind: "start" });
  graph.setEdge(START, landing(machine.root), { lines: [], width: 0, height: 0, labelpos: "c" });
  for (const state of statesOf(machine.root)) {
    graph.setNode(landing(state), { ...sized(landing(state)), kind: state.type });
  }
  const transitions = transitionsOf(machine);
  if (transitions.some(({ from }) => from === ANY)) graph.setNode(ANY, { ...sized(ANY), kind: "any" });
  for (const [, parallel] of groupBy(transitions, ({ from, to }) => `${from} ${to}`)) {
    const lines = [...new Set(parallel.map(({ on }) => on))];
    const width = Math.max(...lines.map((line) => line.length)) * CHARACTER;
    const label = { lines, width, height: lines.length * LINE, labelpos: "c" } as const;
    for (const { from, to } of parallel) graph.setEdge(from, to, label);
  }
  layout(graph);
  const { width, height } = graph.graph();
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
    ${graph.edges().map((edge) => html`<path class="edge" d="${curve(graph.edge(edge).points)}" marker-end="url(#arrow-${id})" />`)}
    ${graph.edges().map((edge) => edgeLabel(graph.edge(edge)))}
    ${graph.nodes().map((name) => box(graph.node(name)))}
  </svg>`;
}

function sized(label: string): { label: string; width: number; height: number } {
  return { label, width: label.length * CHARACTER + 36, height: 36 };
}

/** Rounds each corner of the line that the layout gives. */
function curve(points: readonly Point[]): string {
  const segments = points.map(({ x, y }, at) => {
    const next = points[at + 1];
    if (at === 0 || !next) return `${at === 0 ? "M" : "L"}${x} ${y}`;
    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return segments.join("");
}

function edgeLabel({ x, y, lines }: Placed<Arrow>): Markup[] {
  const top = y - ((lines.length - 1) * LINE) / 2;
  return lines.map((text, at) => html`<text class="trigger" x="${x}" y="${top + at * LINE}">${text}</text>`);
}

function box({ x, y, width, height, label, kind }: Placed<Box>): Markup {
  return html`<g class="state ${kind}">
    <rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="8" />
    <text x="${x}" y="${y}">${label}</text>
  </g>`;
}
