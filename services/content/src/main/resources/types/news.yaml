key: news
label: News Item
description: A dated story. The newest are shown on the front page.
extends: article
objectType: com.arsdigita.cms.contenttypes.NewsItem
datedBy: date
latest: true
fields:
  - {name: date, label: Date, kind: date, xml: newsDate, list: true}
