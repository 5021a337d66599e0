"use strict";

// Text from cards and file names only ever reaches the page through textContent.
const MOST_MAPS_IN_PRINT = 200;
const MOST_OPEN_AT_START = 5;
const rights = JSON.parse(document.body.dataset.rights);
const cards = [...document.querySelectorAll(".card")];
const filters = document.getElementById("filters");

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function findingsOf(card) {
  return [...card.querySelector(":scope > .findings").children];
}

function findingsOn(card, block) {
  return findingsOf(card).filter((finding) =>
    finding.dataset.blocks.split(" ").filter(Boolean).some((run) => {
      const [first, last = first] = run.split("-").map(Number);
      return first <= block && block <= last;
    }));
}

function showBlock(card, cell, block) {
  const panel = card.querySelector(".block");
  card.querySelector('[aria-pressed="true"]')?.setAttribute("aria-pressed", "false");
  cell.setAttribute("aria-pressed", "true");
  panel.replaceChildren();
  add(panel, "b", `Block ${block.number}, sector ${block.sector}`);
  add(add(panel, "p"), "code", block.hex.replace(/..(?!$)/g, "$& "));
  if (block.note) add(panel, "p", block.note);
  add(panel, "p", block.rights);
  const list = add(panel, "ul");
  list.className = "findings";
  for (const finding of findingsOn(card, block.number)) {
    list.appendChild(finding.cloneNode(true)).hidden = false;
  }
}

function drawMap(card) {
  if (card.querySelector(".map")) return;
  const map = document.createElement("div");
  map.className = "map";
  let number = 0;
  JSON.parse(card.dataset.map).forEach(([rightsNumber, ...blocks], sector) => {
    const column = add(map, "div");
    column.className = "sector";
    column.style.setProperty("--columns", blocks.length / 4);
    add(column, "span", sector);
    blocks.forEach((packed, index) => {
      const [mark, words] = rights[rightsNumber][blocks.length === 4 ? index : Math.floor(index / 5)];
      const text = packed || "0".repeat(32);
      const block = { number: number++, sector, hex: text.slice(0, 32), note: text.slice(32), rights: words };
      const cell = add(column, "button", mark);
      cell.dataset.mark = mark;
      cell.dataset.block = block.number;
      cell.title = `Block ${block.number}. ${words}`;
      cell.setAttribute("aria-label", cell.title);
      cell.classList.toggle("flagged", findingsOn(card, block.number).some((f) => f.dataset.level !== "note"));
      cell.addEventListener("click", () => showBlock(card, cell, block));
    });
  });
  const panel = document.createElement("div");
  panel.className = "block";
  panel.setAttribute("aria-live", "polite");
  card.querySelector(":scope > .findings").before(map, panel);
}

function applyFilters() {
  const { level, rule, file, layout } = Object.fromEntries(new FormData(filters));
  let shown = 0;
  for (const card of cards) {
    let matches = !level && !rule;
    for (const finding of findingsOf(card)) {
      finding.hidden = Boolean((level && finding.dataset.level !== level) || (rule && finding.dataset.rule !== rule));
      matches ||= !finding.hidden;
    }
    card.hidden = !matches
      || Boolean(layout && card.dataset.layout !== layout)
      || !card.querySelector("summary b").textContent.toLowerCase().includes(file.toLowerCase());
    if (!card.hidden) shown++;
  }
  const active = [level, rule, file, layout && "one layout"].filter(Boolean).join(", ");
  document.getElementById("shown").textContent = active && `${shown} of ${cards.length} cards (${active})`;
}

function setFilters(values) {
  for (const name of ["level", "rule", "file", "layout"]) filters.elements[name].value = values[name] ?? "";
  applyFilters();
}

filters.addEventListener("input", applyFilters);
filters.addEventListener("change", applyFilters);
filters.addEventListener("submit", (event) => event.preventDefault());
filters.addEventListener("reset", () => setFilters({}));

document.addEventListener("click", ({ target }) => {
  if (target.dataset.filter) {
    setFilters({ [target.dataset.filter]: target.dataset.value });
    filters.scrollIntoView();
  }
  const summary = target.closest(".card > summary");
  if (summary) drawMap(summary.parentElement);
});

// The browser's search opens a card without a click.
document.addEventListener("toggle", ({ target }) => {
  if (target.open && !target.dataset.openForPrint) drawMap(target);
}, true);

addEventListener("beforeprint", () => {
  const visible = cards.filter((card) => !card.hidden);
  for (const card of visible.filter((each) => !each.open)) {
    card.dataset.openForPrint = "yes";
    card.open = true;
    if (visible.length <= MOST_MAPS_IN_PRINT) drawMap(card);
  }
});

addEventListener("afterprint", () => {
  for (const card of cards.filter((each) => each.dataset.openForPrint)) {
    card.open = false;
    delete card.dataset.openForPrint;
  }
});

if (cards.length <= MOST_OPEN_AT_START) {
  for (const card of cards) {
    card.open = true;
    drawMap(card);
  }
}
