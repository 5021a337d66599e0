// The view "Access bits".
const pickers = [...byId("pickers").querySelectorAll("select")];

function drawTable(place, heads, rows) {
  const table = add(place, "table");
  const head = add(table, "tr");
  for (const text of heads) add(head, "th", text);
  for (const cells of rows) {
    const row = add(table, "tr");
    for (const text of cells) add(row, "td", text === "A|B" ? "A or B" : text);
  }
}

function drawSpellings(place, spellings) {
  add(place, "h2", "Copy the three access bytes");
  for (const [name, text] of Object.entries(spellings)) {
    const row = add(place, "div", "", "spelling");
    add(row, "span", name);
    const code = add(row, "code", text);
    const button = add(row, "button", "Copy");
    button.setAttribute("aria-label", `Copy as ${name}`);
    button.addEventListener("click", async () => {
      getSelection().selectAllChildren(code);
      button.textContent = await navigator.clipboard?.writeText(text).then(() => "Copied", () => null) ?? "Selected";
    });
  }
}

views.bits = () => {
  const answer = ask("decode", { name: "the bytes", file: typedBytes(byId("bytes").value) });
  const place = byId("bits-result");
  pickers.forEach((picker, index) => { picker.value = answer.report?.conditions?.[index] ?? ""; });
  // Three bytes that are no valid access bytes may be the start of a key, and stay out of the address.
  history.replaceState(null, "", location.href.split("#")[0] + (answer.spellings ? `#${answer.spellings.Hex}` : ""));
  if (!begin(place, answer)) return;
  const { report, meaning, spellings } = answer;
  add(place, "h2", report.contents ?? (spellings ? meaning || "Valid access bytes" : "Invalid access bytes"));
  if (!report.findings.length) add(add(place, "p"), "b", "no findings", "badge");
  drawFindings(place, report.findings.map(({ level, rule, message, cause, consequence, undo, help }) =>
    ({ level, rule, text: [message, cause, consequence, undo, help && `help: ${help}`].filter(Boolean).join("\n") })));
  if (!spellings) return;
  add(place, "h2", "What each key can really do");
  drawTable(place, ["Block", "Read", "Write", "Increment", "Decrement"],
    report.groups.map(({ group, read, write, increment, decrement }) => [group, read, write, increment, decrement]));
  const { writeKeyA, writeAccess, readAccess, readKeyB } = report.trailer;
  drawTable(place, ["Change keys", "Change bits", "Read bits", "Read key B"], [[writeKeyA, writeAccess, readAccess, readKeyB]]);
  drawSpellings(place, spellings);
};

function setBytes(hex) {
  byId("bytes").value = hex.toUpperCase().replace(/\w\w(?=\w)/g, "$& ");
  show("bits");
}

function followAddress() {
  setBytes(/^#(\p{AHex}{6}(?:\p{AHex}{2})?)$/u.exec(location.hash)?.[1] ?? choices.named[0].split(" ")[0]);
}

pickers.forEach((picker, index) => {
  for (const words of index < 3 ? choices.data : choices.trailer) {
    add(picker, "option", words.replace("{}", "no access").replace(/[{}]/g, "").replaceAll("A|B", "A or B")).value = words.slice(0, 3);
  }
  picker.addEventListener("change", () => {
    // The keys and the user byte that were typed stay.
    const [, before = "", after = ""] = /^(\w{12}(?=\w{20}$)|(?=\w{8}$))\w{6}(\w*)$/.exec(byId("bytes").value.replaceAll(" ", "")) ?? [];
    setBytes(before + ask("encode", { conditions: pickers.map((each) => each.value || picker.value).join() }).hex + after);
  });
});
for (const [hex, name] of choices.named.map((entry) => entry.split(" "))) {
  add(byId("named"), "button", name).addEventListener("click", () => setBytes(hex));
}
byId("bytes").addEventListener("input", views.bits);
addEventListener("hashchange", followAddress);
followAddress();
