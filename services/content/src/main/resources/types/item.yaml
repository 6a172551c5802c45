key: item
label: Item
description: What every type has.
abstract: true
fields:
  - name: images
    label: Images
    kind: parts
    xml: imageAttachments
    rank: sortKey
    tree: true
    list: true
    fields:
      - {name: caption, label: Caption, kind: text, maxLength: 1000}
      - {name: image, label: Image, kind: image, required: true, tree: true}
  - name: files
    label: Files
    kind: parts
    xml: fileAttachments
    rank: fileOrder
    tree: true
    search: true
    fields:
      - {name: description, label: Description, kind: text, maxLength: 1000, markup: true}
      - {name: file, label: File, kind: file, xml: ., required: true, tree: true, search: true}
  - name: links
    label: Related links
    kind: parts
    xml: links
    rank: linkOrder
    tree: true
    fields:
      - {name: title, label: Title, kind: text, xml: linkTitle, required: true, maxLength: 500}
      - {name: description, label: Description, kind: text, xml: linkDescription, maxLength: 1000, markup: true}
      - {name: list, label: List, kind: text, xml: linkListName, default: NONE, maxLength: 100}
      - {name: target, label: Target, kind: link, xml: ., required: true}
  - name: notes
    label: Notes
    kind: parts
    xml: ca_notes
    rank: rank
    tree: true
    search: true
    fields:
      - {name: text, label: Note, kind: rich-text, xml: content, required: true}
