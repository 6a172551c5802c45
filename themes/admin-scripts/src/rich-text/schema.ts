/** Tiptap's schema, widened to the markup that the server's allow-list keeps. */
import { type Attributes, Extension, type Extensions, Mark, Node } from "@tiptap/core";
import { Table, TableCell, TableHeader, TableRow } from "@tiptap/extension-table";
import StarterKit from "@tiptap/starter-kit";
import { assetAddress } from "../dialogs";
import { inert, make } from "../page";

const COMMON = ["id", "class", "lang", "dir"];

function attributes(names: string[]): Attributes {
    return Object.fromEntries(
        names.map((name) => [
            name,
            // Read as text: Tiptap would otherwise turn alt="007" into a number.
            {
                default: null,
                keepOnSplit: name !== "id",
                parseHTML: (element: HTMLElement) => element.getAttribute(name),
            },
        ]),
    );
}

function mark(tag: string, own: string[] = [], selector = tag): Mark {
    return Mark.create({
        name: tag === "a" ? "link" : tag,
        priority: tag === "a" ? 1000 : 100,
        inclusive: tag !== "a",
        addAttributes: () => attributes([...COMMON, ...own]),
        parseHTML: () => [{ tag: selector, priority: 60 }],
        renderHTML: ({ HTMLAttributes }) => [tag, HTMLAttributes, 0],
    });
}

function block(tag: string, content: string, own: string[] = []): Node {
    return Node.create({
        name: tag,
        group: "block",
        content,
        defining: true,
        addAttributes: () => attributes([...COMMON, ...own]),
        parseHTML: () => [{ tag }],
        renderHTML: ({ HTMLAttributes }) => [tag, HTMLAttributes, 0],
    });
}

/** Always open while it is edited. */
const details = block("details", "block+", ["open"]).extend({
    addNodeView: () => () => {
        const dom = make("div");
        return { dom, contentDOM: dom };
    },
});

const image = Node.create({
    name: "image",
    group: "inline",
    inline: true,
    draggable: true,
    addAttributes: () => attributes([...COMMON, "src", "alt", "title", "width", "height"]),
    parseHTML: () => [{ tag: "img[src]" }],
    renderHTML: ({ HTMLAttributes }) => ["img", HTMLAttributes],
    addNodeView:
        () =>
        ({ node }) => ({ dom: make("img", { src: assetAddress(node.attrs.src, 960), alt: node.attrs.alt ?? "" }) }),
});

/** What can be moved and deleted here but changed only as HTML. It is shown as a label, and never as itself. */
const kept = Node.create({
    name: "kept",
    group: "inline",
    inline: true,
    atom: true,
    addAttributes: () => ({ html: { default: "<wbr>", parseHTML: (element) => element.outerHTML } }),
    parseHTML: () => [{ tag: "audio, video, ruby, wbr, a[id]:empty, span[id]:empty", priority: 70 }],
    renderHTML: ({ node }) => inert(node.attrs.html).firstElementChild as HTMLElement,
    addNodeView:
        () =>
        ({ node }) => {
            const element = inert(node.attrs.html).firstElementChild;
            return {
                dom: make("span", { class: "kept" }, element?.id ? `#${element.id}` : (element?.localName ?? "")),
            };
        },
});

/** A table's rows are its only children, so its caption and each row's section travel as attributes; see tidy(). */
const table = Table.extend({
    addAttributes: () => ({
        "data-caption": { default: null, parseHTML: (element) => element.querySelector(":scope > caption")?.outerHTML },
    }),
    parseHTML: () => [{ tag: "table" }, { tag: "caption", ignore: true }],
    renderHTML: ({ HTMLAttributes }) => ["table", HTMLAttributes, ["tbody", 0]],
    addNodeView:
        () =>
        ({ node }) => {
            const contentDOM = make("tbody");
            const caption = make("caption", { contenteditable: "false" }, captionText(node.attrs["data-caption"]));
            return { dom: make("table", {}, caption, contentDOM), contentDOM };
        },
});

const row = TableRow.extend({
    addAttributes: () => ({
        "data-section": { default: null, parseHTML: (element) => element.parentElement?.localName },
    }),
});

export function captionText(html: string | null): string {
    return inert(`<table>${html ?? ""}</table>`).textContent;
}

const keptAttributes = Extension.create({
    name: "keptAttributes",
    addGlobalAttributes: () => [
        {
            types: (
                "paragraph heading blockquote bulletList orderedList listItem codeBlock horizontalRule hardBreak " +
                "table tableRow tableCell tableHeader bold italic strike underline"
            ).split(" "),
            attributes: attributes(COMMON),
        },
        { types: ["blockquote"], attributes: attributes(["cite"]) },
        { types: ["orderedList"], attributes: attributes(["reversed"]) },
        { types: ["listItem"], attributes: attributes(["value"]) },
        { types: ["tableCell", "tableHeader"], attributes: attributes(["headers", "scope", "abbr"]) },
    ],
});

export const extensions: Extensions = [
    StarterKit.configure({ link: false, code: false, trailingNode: false }),
    mark("a", ["href", "title", "hreflang"]),
    mark("abbr", ["title"]),
    mark("q", ["cite"]),
    mark("time", ["datetime"]),
    mark("span", [], "span[id], span[class], span[lang], span[dir]"),
    mark("code", [], ":not(pre) > code"),
    ..."bdi cite del dfn ins kbd mark samp small sub sup var".split(" ").map((tag) => mark(tag)),
    ...["div", "figure", "address", "dl", "dd"].map((tag) => block(tag, "block+")),
    ...["figcaption", "summary", "dt"].map((tag) => block(tag, "inline*")),
    details,
    image,
    kept,
    table,
    row,
    TableCell,
    TableHeader,
    keptAttributes,
];
