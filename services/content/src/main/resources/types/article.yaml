key: article
label: Article
description: A page of text.
objectType: com.arsdigita.cms.contenttypes.Article
fields:
  - {name: lead, label: Summary, kind: text, multiline: true, list: true}
  - {name: body, label: Text, kind: rich-text, xml: textAsset/content}
  - {name: author, label: Author, kind: text, maxLength: 200, list: true}
