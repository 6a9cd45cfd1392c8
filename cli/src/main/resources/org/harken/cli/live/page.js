// Draws the lines of `harken track` as they come. Names are only ever set as text.
import { FAULTS } from "./faults.js";

const SECONDS_SHOWN = 30;
const COLOURS = 6;
const RING = 90;
const LONGEST_LABEL = 14;

/** The lines of the last half minute, oldest first. */
let lines = [];
let drawIsDue = false;

const byId = (id) => document.getElementById(id);
const nameOf = (line) => line.name ?? [line.target, line.source].filter(Boolean).join(" ");
const labelOf = (line) => nameOf(line) || "target";
const colourOf = (line) => `colour${((line.source ?? 1) - 1) % COLOURS}`;
const degrees = (azimuth) => `${azimuth > 0 ? "+" : ""}${Math.round(azimuth)}°`.replace("-", "−");
const percent = (chance) => `${Math.round(100 * chance)}%`;
const speaks = (line) => line.speaking ?? true;

function shortLabel(line) {
  const letters = [...labelOf(line)];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : letters.join("");
}

function filled(element, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS(byId("head").namespaceURI, tag), attributes, children);

function mark(line) {
  const angle = (line.azimuth * Math.PI) / 180;
  const [x, y] = [-RING * Math.sin(angle), -RING * Math.cos(angle)];
  const radius = 4 + 7 * line.confidence;
  return svg(
    "g",
    { class: `mark ${colourOf(line)} ${speaks(line) ? "speaking" : ""}`, transform: `translate(${x} ${y})` },
    svg("circle", { r: radius }),
    ...(speaks(line) ? [svg("circle", { class: "halo", r: radius + 5 })] : []),
    svg("text", { class: "label", y: y > 1 ? 30 : -21 }, `${shortLabel(line)} · ${percent(line.confidence)}`),
  );
}

function row(line) {
  const state = line.speaking === undefined ? "● present" : line.speaking ? "● speaking" : "○ silent";
  const cells = [labelOf(line), degrees(line.azimuth), percent(line.confidence), state];
  return html(
    "tr",
    { class: `${colourOf(line)} ${speaks(line) ? "speaking" : ""}` },
    ...cells.map((cell) => html("td", {}, cell)),
  );
}

/** A source's steps as dashes, thick while it speaks, with its name at the last. */
function trail(steps, now) {
  const x = (line) => 10 * (SECONDS_SHOWN + line.time - now);
  const y = (line) => 90 - line.azimuth / 2;
  const dashes = (some) => some.map((line) => `M${x(line).toFixed(1)} ${y(line)}h-1`).join("");
  const last = steps.at(-1);
  return svg(
    "g",
    { class: `trail ${colourOf(last)}` },
    svg("path", { d: dashes(steps) }),
    svg("path", { class: "speaking", d: dashes(steps.filter(speaks)) }),
    svg("text", { class: "label", x: x(last) - 8, y: y(last) - 7 }, shortLabel(last)),
  );
}

function draw() {
  drawIsDue = false;
  const latest = lines.at(-1);
  lines = lines.filter((line) => line.time > latest.time - SECONDS_SHOWN);
  const present = lines.filter((line) => line.present);
  const now = present.filter((line) => line.time === latest.time);
  const trails = new Map();
  for (const line of present) {
    const key = JSON.stringify([line.target, line.source]);
    (trails.get(key) ?? trails.set(key, []).get(key)).push(line);
  }
  const nobody = html("tr", {}, html("td", { colspan: 4 }, "Nothing is heard now."));
  byId("marks").replaceChildren(...now.map(mark));
  byId("sources").replaceChildren(...(now.length ? now.map(row) : [nobody]));
  byId("trails").replaceChildren(...[...trails.values()].map((steps) => trail(steps, latest.time)));
  showWarnings(latest.warnings ?? []);
}

/** A screen reader announces each change, so the list is left alone while it stays the same. */
function showWarnings(codes) {
  if (byId("warnings").dataset.codes !== codes.join()) {
    byId("warnings").dataset.codes = codes.join();
    byId("warnings").replaceChildren(
      ...codes.map((code) => html("li", {}, html("strong", {}, "Warning: "), `the audio ${FAULTS[code]}.`)),
    );
  }
}

function showStatus(words, isStopped) {
  if (byId("status").textContent !== words) {
    filled(byId("status"), { class: isStopped ? "stopped" : "" }, []).textContent = words;
  }
}

function connect(hasEnded) {
  const steps = new EventSource("steps");
  // Each connection starts with the last half minute, and may be to a new run.
  let isFirst = true;
  const retry = () => {
    steps.close();
    setTimeout(() => connect(hasEnded), 1000);
  };
  steps.onopen = () => hasEnded || showStatus("Waiting for audio…", false);
  steps.onmessage = (event) => {
    lines = isFirst ? [] : lines;
    isFirst = hasEnded = false;
    lines.push(JSON.parse(event.data));
    showStatus("Live", false);
    if (!drawIsDue) {
      drawIsDue = true;
      setTimeout(draw, 20);
    }
  };
  steps.addEventListener("end", () => {
    hasEnded = true;
    showStatus("The stream has ended. This page will follow the next one.", true);
    retry();
  });
  steps.onerror = () => {
    hasEnded || showStatus("The connection has dropped. Reconnecting…", true);
    retry();
  };
}

connect(false);
