/** Turns what Word and other programs put on the clipboard into plain structure: headings, lists and tables. */
import { inert, say, warn } from "../page";

export function cleanPasted(html: string): string {
    if (html.includes("data-pm-slice")) {
        return html; // Copied from this editor.
    }
    const body = inert(html);
    headings(body);
    lists(body);
    body.querySelectorAll("table").forEach(headerRow);
    images(body);
    for (const element of body.querySelectorAll("*")) {
        for (const name of ["class", "id", "lang", "dir", "width", "height"]) {
            element.removeAttribute(name);
        }
    }
    for (const wrapper of body.querySelectorAll("div:has(p, table, ul, ol, div, h2), a:not([href])")) {
        wrapper.replaceWith(...wrapper.childNodes);
    }
    for (const line of body.querySelectorAll("div")) {
        rename(line, "p");
    }
    for (const paragraph of body.querySelectorAll("p:not(:has(img))")) {
        if (!paragraph.textContent.trim()) {
            paragraph.remove();
        }
    }
    return body.innerHTML;
}

/** Read as text, since the browser drops the properties that only Word knows. */
function style(element: Element, pattern: RegExp): RegExpExecArray | null {
    return pattern.exec(element.getAttribute("style") ?? "");
}

function rename(element: Element, tag: string): Element {
    const renamed = element.ownerDocument.createElement(tag);
    renamed.append(...element.childNodes);
    element.replaceWith(renamed);
    return renamed;
}

/** The page's title is its only first-level heading, so a document that has its own moves down by one. */
function headings(body: HTMLElement): void {
    for (const paragraph of body.querySelectorAll("p")) {
        const level = paragraph.matches(".MsoTitle")
            ? "1"
            : (style(paragraph, /mso-outline-level:\s*([1-6])/)?.[1] ??
              (paragraph.matches("[role=heading]") ? paragraph.getAttribute("aria-level") : null));
        if (level && /^[1-6]$/.test(level)) {
            rename(paragraph, `h${level}`);
        }
    }
    if (body.querySelector("h1")) {
        for (const heading of body.querySelectorAll("h1, h2, h3, h4, h5")) {
            rename(heading, `h${Number(heading.localName[1]) + 1}`);
        }
    }
}

/** Word writes a list as paragraphs, each with its list and level in its style and its bullet or number as text. */
function lists(body: HTMLElement): void {
    let open: { list: Element; id: string; level: number }[] = [];
    for (const paragraph of body.querySelectorAll("p")) {
        const place = style(paragraph, /mso-list:\s*(l\d+)\s+level(\d+)/);
        if (!place) {
            continue;
        }
        const [id, level] = [place[1] ?? "", Number(place[2])];
        const marker = [...paragraph.querySelectorAll("span")].find((span) => style(span, /mso-list:\s*Ignore/i));
        const label = marker?.textContent.trim() ?? "";
        marker?.remove();
        const continues = paragraph.previousElementSibling === open[0]?.list;
        open = continues
            ? open.filter((outer) => outer.level < level || (outer.level === level && outer.id === id))
            : [];
        if (open.at(-1)?.level !== level) {
            const list = body.ownerDocument.createElement(/^\(?(\d[\d.]*|[a-z]+[.)])/i.test(label) ? "ol" : "ul");
            const start = /^(\d+)[.)]?$/.exec(label)?.[1];
            if (start && start !== "1") {
                list.setAttribute("start", start);
            }
            const parent = open.at(-1)?.list.lastElementChild;
            if (parent) {
                parent.append(list);
            } else {
                paragraph.before(list);
            }
            open.push({ list, id, level });
        }
        open.at(-1)?.list.append(rename(paragraph, "li"));
    }
}

/** Word has no header cells: a first row that repeats on each page, or is all bold, is the header. */
function headerRow(table: HTMLTableElement): void {
    const cells = [...(table.rows[0]?.cells ?? [])];
    const isBold = (cell: Element) =>
        [...cell.querySelectorAll("b, strong")]
            .map((bold) => bold.textContent)
            .join("")
            .trim() === cell.textContent.trim();
    if (
        table.rows.length > 1 &&
        (table.tHead || (cells.every(isBold) && cells.some((cell) => cell.textContent.trim())))
    ) {
        for (const cell of cells) {
            const header = rename(cell, "th");
            header.setAttribute("scope", "col");
            header.setAttribute("colspan", String(cell.colSpan));
            header.setAttribute("rowspan", String(cell.rowSpan));
            for (const bold of header.querySelectorAll("b, strong")) {
                bold.replaceWith(...bold.childNodes);
            }
        }
    }
}

/** A picture in a document is on the author's own disk, or inside the clipboard, and cannot be stored as a link. */
function images(body: HTMLElement): void {
    const local = [...body.querySelectorAll("img")].filter(
        (image) => !/^https?:/i.test(image.getAttribute("src") ?? ""),
    );
    for (const image of local) {
        image.remove();
    }
    if (local.length > 0) {
        warn(
            say(
                "The pictures were not pasted. Add them with the Image button.",
                "Die Bilder wurden nicht eingefügt. Fügen Sie sie über die Schaltfläche „Bild“ hinzu.",
            ),
        );
    }
}
