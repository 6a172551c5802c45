# The demo's portals. References such as page:PATH are explained in town.yaml.
- mount: {path: /, application: portal, instance: home, exact: true}
  workspace: {key: home, title: Front page, everyone: true}
  pages:
    - page: {title: Home, layout: "100%,66%,34%,33%,34%,33%"}
      portlets:
        - {cell: 1, type: item, settings: {item: /, style: banner}}
        - {cell: 1, type: topics, title: Browse by topic}
        - {cell: 2, type: news, settings: {count: 4, pictures: true, more: /topics/news/}}
        - {cell: 3, type: events, title: What's on, look: boxed, settings: {count: 4, more: /topics/news/events/}}
        - {cell: 3, type: item, title: Get involved, look: accent, settings: {item: /news/tree-planting/}}
        - cell: 4
          type: links
          title: Popular pages
          settings:
            links: |
              Book a bulky waste collection | /bins/bulky-waste/
              Get a parking permit | /streets/parking/
              Comment on a planning application | /planning/comment/
              Find your councillor | /council/councillors/
              Council meetings | /council/meetings/
              New to Aldermere? | /housing/new-residents/
              Your own page of the town | /portal/
        - {cell: 5, type: forum, title: Town talk, settings: {count: 3}}
        - cell: 6
          type: html
          title: Visit or call us
          look: boxed
          settings:
            html: |
              <p><strong>Town Hall, Market Square</strong><br>Monday to Friday, 9am to 4pm</p>
              <p><strong><a href="tel:+441632960100">01632 960100</a></strong><br>Monday to Friday, 8.30am to 5pm</p>
              <p><strong>In an emergency</strong>, call <a href="tel:+441632960199">01632 960199</a> at any hour.</p>
              <p><a href="/accessibility/">Accessibility</a> · <a href="/about-this-site/">About this site</a></p>

- mount: {path: /portal/, application: portal, instance: residents}
  workspace:
    key: residents
    title: My Aldermere
    description: What is happening around you. Sign in to make a page of your own.
    everyone: true
    template: residents
  pages:
    - page: {title: Today, layout: "66%,34%"}
      portlets:
        - {cell: 1, type: search, title: "What are you looking for?", look: accent, settings: {hint: "Bin day, parking, planning"}}
        - {cell: 1, type: news, settings: {count: 5, more: /topics/news/}}
        - {cell: 2, type: events, look: boxed, settings: {count: 3, more: /topics/news/events/}}
        - {cell: 2, type: forum, settings: {count: 3}}
    - page: {title: At home, description: "Bins, bills and repairs.", layout: "33%,34%,33%"}
      portlets:
        - {cell: 1, type: category, settings: {category: "topic:bins/collections", order: title}}
        - {cell: 2, type: category, settings: {category: "topic:council-tax", order: title}}
        - cell: 3
          type: links
          title: Report it
          look: boxed
          settings:
            links: |
              A missed bin | /bins/missed-collection/
              A repair to your council home | /housing/repairs/
              A pothole or a broken light | /streets/report-a-problem/
    - page: {title: Out and about, description: "Parks, the library and days out.", layout: "66%,34%"}
      portlets:
        - {cell: 1, type: category, title: For families, settings: {category: "tag:families", count: 5}}
        - {cell: 2, type: item, look: boxed, settings: {item: /parks/heron-park/}}
