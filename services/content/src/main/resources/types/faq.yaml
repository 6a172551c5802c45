key: faq
label: FAQ Item
description: A question and its answer.
objectType: com.arsdigita.cms.contenttypes.FAQItem
fields:
  - {name: question, label: Question, kind: text, multiline: true, required: true, list: true}
  - {name: answer, label: Answer, kind: rich-text, required: true}
  - {name: sectionName, label: Heading it is grouped under, kind: text, maxLength: 200, list: true}
