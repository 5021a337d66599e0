// What the three views share. Every verdict comes from the engine; this code only draws it.
const byId = (id) => document.getElementById(id);
const choices = JSON.parse(mfclint("{}"));
const views = {};
let current = "bits";

function ask(job, fields) {
  const settings = { chip: byId("chip").value, preset: byId("preset").value, showKeys: byId("show-keys").checked, narrow: innerWidth < 800 };
  try {
    return JSON.parse(mfclint(JSON.stringify({ job, ...settings, ...fields })));
  } catch {
    return { error: "error: mfclint failed on this input, so it is not checked", problems: [] };
  }
}

/** The engine takes a character for each byte. */
function asText(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

const typedBytes = (text) => asText(new TextEncoder().encode(text));

function download(name, file) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([Uint8Array.from(file, (c) => c.charCodeAt(0))], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** Empties the place for an answer, and says whether there is more to draw than a refusal. */
function begin(place, answer) {
  place.replaceChildren();
  if (answer.error) add(place, "pre", answer.error, "refusal").setAttribute("role", "alert");
  return !answer.error;
}

function drawFindings(place, findings) {
  const list = add(place, "ul", "", "findings");
  for (const { level, rule, text, blocks = "", line } of findings) {
    const [headline, ...details] = text.split("\n");
    const item = add(list, "li");
    Object.assign(item.dataset, { level, blocks });
    add(item, "b", `${level}: ${rule}`, `badge ${level}`);
    item.append(` ${headline}${line ? ` (line ${line})` : ""}`);
    add(item, "small", details.join("\n"));
  }
  return list;
}

function drawCard(place, title, answer) {
  if (!begin(place, answer)) return;
  add(place, "h2", `${title}: ${answer.counts}`).setAttribute("aria-live", "polite");
  add(place, "small", [answer.about, ...answer.notes].join("\n"));
  const list = drawFindings(place, answer.findings);
  if (!answer.map) return;
  list.before(memoryMap(answer.map, answer, [...list.children]));
  drawLegend(place.insertBefore(add(place, "ul", "", "legend"), list));
}

function show(view) {
  current = view;
  for (const button of document.querySelectorAll("[data-view]")) {
    button.setAttribute("aria-pressed", button.dataset.view === view);
    byId(button.dataset.view).hidden = button.dataset.view !== view;
  }
  byId("preset").parentElement.hidden = view === "bits";
  views[view]();
}

for (const chip of choices.chips) add(byId("chip"), "option", chip);
for (const preset of choices.presets) add(byId("preset"), "option", preset);
byId("settings").addEventListener("change", () => show(current));
document.querySelector("nav").addEventListener("click", ({ target }) => target.dataset.view && show(target.dataset.view));
