key: glossary
label: Glossary Item
description: A term and what it means.
objectType: com.arsdigita.cms.contenttypes.GlossaryItem
fields:
  - {name: definition, label: Definition, kind: rich-text, required: true}
