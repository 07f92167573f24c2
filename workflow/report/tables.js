"use strict";

// A heading sorts its column up, then down, and then puts the rows back as they were.
function makeSortable(table) {
  const headings = [...table.tHead.lastElementChild.cells];
  const places = [...table.tBodies].flatMap((body) => [...body.rows].map((row) => ({ body, row })));
  const byText = new Intl.Collator("en", { numeric: true }).compare;
  const numberOf = (text) => parseFloat(text.replace(/^\[/, "").replace(/inf/, "Infinity"));

  function sort(column, sign) {
    const keyed = places.map(({ row }) => ({ row, text: row.cells[column].textContent.trim() }));
    const filled = keyed.filter(({ text }) => text);
    const isNumeric = filled.every(({ text }) => !Number.isNaN(numberOf(text)));
    const compare = (a, b) => (isNumeric && numberOf(a) - numberOf(b)) || byText(a, b);
    filled.sort((a, b) => sign * compare(a.text, b.text));
    for (const { row } of [...filled, ...keyed.filter(({ text }) => !text)]) table.tBodies[0].append(row);
  }

  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const before = heading.getAttribute("aria-sort");
      for (const each of headings) each.removeAttribute("aria-sort");
      if (before === "descending") {
        for (const { body, row } of places) body.append(row);
      } else {
        heading.setAttribute("aria-sort", before ? "descending" : "ascending");
        sort(column, before ? -1 : 1);
      }
    });
  });
}
document.querySelectorAll("table").forEach(makeSortable);

for (const filter of document.querySelectorAll(".filter")) {
  filter.addEventListener("change", () => {
    for (const row of filter.closest("section").querySelectorAll("tbody tr")) {
      row.hidden = filter.value !== "" && row.querySelector(".verdict").dataset.verdict !== filter.value;
    }
  });
}
