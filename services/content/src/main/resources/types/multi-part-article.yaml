key: multi-part-article
label: Multi-Part Article
description: A guide or report in sections, read a page at a time.
objectType: com.arsdigita.cms.contenttypes.MultiPartArticle
pagedBy: sections
fields:
  - {name: summary, label: Summary, kind: text, multiline: true, list: true}
  - name: sections
    label: Sections
    kind: parts
    rank: rank
    tree: true
    search: true
    fields:
      - {name: title, label: Heading, kind: text, required: true, maxLength: 500}
      - {name: text, label: Text, kind: rich-text}
      - {name: pageBreak, label: Start a new page after this, kind: boolean, search: false}
