/** From the editor's document to the HTML that is stored, and what that would lose of other HTML. */
import type { Editor } from "@tiptap/core";
import { DOMSerializer } from "@tiptap/pm/model";
import { inert } from "../page";

const SAME_MEANING: Record<string, string> = { b: "strong", i: "em" };

/** Without attributes these say nothing that their content does not. */
const MERE_WRAPPERS = new Set(["p", "span", "tbody"]);

interface Feature {
    name: string;
    extent: number;
}

export function toHtml(editor: Editor): string {
    const body = inert("");
    DOMSerializer.fromSchema(editor.schema).serializeFragment(
        editor.state.doc.content,
        { document: body.ownerDocument },
        body,
    );
    tidy(body);
    return body.innerHTML;
}

function tidy(body: HTMLElement): void {
    for (const holder of body.querySelectorAll("li, td, th, dd, figure, address")) {
        const [only, another] = holder.querySelectorAll(":scope > p");
        if (only && !another && !only.hasAttributes()) {
            only.replaceWith(...only.childNodes);
        }
    }
    for (const span of ["colspan", "rowspan"]) {
        for (const cell of body.querySelectorAll(`[${span}='1']`)) {
            cell.removeAttribute(span);
        }
    }
    body.querySelectorAll("table").forEach(restoreSections);
    while (body.lastElementChild?.outerHTML === "<p></p>") {
        body.lastElementChild.remove();
    }
}

function restoreSections(table: HTMLTableElement): void {
    const rows = [...table.rows];
    const isHead = (row: HTMLTableRowElement) =>
        row.dataset.section === "thead" || (row === rows[0] && !row.querySelector("td, [rowspan]"));
    const firstOther = rows.findIndex((row) => !isHead(row));
    const head = firstOther < 0 ? rows.filter((row) => row.dataset.section === "thead") : rows.slice(0, firstOther);
    const foot = rows.slice(rows.findLastIndex((row) => row.dataset.section !== "tfoot") + 1);
    if (head.length > 0) {
        table.createTHead().append(...head);
    }
    if (foot.length > 0) {
        table.createTFoot().append(...foot);
    }
    table.prepend(...inert(`<table>${table.dataset.caption ?? ""}</table>`).querySelectorAll("caption"));
    table.removeAttribute("data-caption");
    for (const row of rows) {
        row.removeAttribute("data-section");
    }
}

/** The elements and attributes of the original that the other lacks, by name; "text" if the words differ. */
export function losses(original: string, other: string): string[] {
    const before = inert(`<body>${original}`);
    const after = inert(`<body>${other}`);
    const kept = features(after);
    const lost = [...features(before)]
        .filter(([feature, { extent }]) => (kept.get(feature)?.extent ?? -1) < extent)
        .map(([, { name }]) => name);
    const words = (body: HTMLElement) => body.textContent.replace(/\s+/g, "");
    return [...new Set(words(before) === words(after) ? lost : [...lost, "text"])];
}

/**
 * Each element and attribute, with how much text it covers in all: the editor may split or join runs of the same
 * formatting, which changes their number but not their extent.
 */
function features(body: HTMLElement): Map<string, Feature> {
    const extents = new Map<string, Feature>();
    for (const element of body.querySelectorAll("*")) {
        const tag = SAME_MEANING[element.localName] ?? element.localName;
        const own = [...element.attributes].filter(
            ({ name, value }) => !(/^(colspan|rowspan|start)$/.test(name) && value === "1"),
        );
        const found = own.map(({ name, value }) => [`${tag} ${name}=${value}`, `<${tag} ${name}>`]);
        if (!MERE_WRAPPERS.has(tag) && !(tag === "code" && element.parentElement?.localName === "pre")) {
            found.push([tag, `<${tag}>`]);
        }
        const extent =
            element.textContent.replace(/\s+/g, "").length +
            (element.matches("img, br, hr, wbr, source, track") ? 1 : 0);
        for (const [feature = "", name = ""] of found) {
            extents.set(feature, { name, extent: (extents.get(feature)?.extent ?? 0) + extent });
        }
    }
    return extents;
}
