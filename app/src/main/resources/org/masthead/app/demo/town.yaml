# An invented town. Its addresses are in the reserved domain .example, and its telephone
# numbers in the range that Ofcom keeps for fiction.
#
# In a body or a field, page:PATH, topic:PATH, tag:PATH and file:RESOURCE stand for the demo's own pages,
# categories and files, and day:N for the date N days after it is loaded.
name: Aldermere Town Council
tagline: Services, news and decisions for everyone in Aldermere.
frontPage: index
pageFiles: [general.yaml, bins.yaml, council-tax.yaml, homes.yaml, streets.yaml, council.yaml, news.yaml, types.yaml]
topics:
  - path: bins
    title: Bins and recycling
    description: Collection days, what goes in which bin, and getting rid of large items.
  - path: bins/collections
    title: Collections
    description: When we come, and what to do if we miss you.
  - path: bins/recycling
    title: Recycling
    description: Sorting at home, and the centre on Tannery Lane.
  - path: council-tax
    title: Council tax
    description: Pay your bill, check your band, or find out if you can pay less.
  - path: homes
    title: Homes and planning
    description: Council homes, repairs, and permission to build or extend.
  - path: homes/housing
    title: Housing
    description: Finding a home, keeping it, and having it repaired.
  - path: homes/planning
    title: Planning
    description: Applying for permission and commenting on proposals.
  - path: streets
    title: Streets and parks
    description: Report a pothole, get a parking permit, or find somewhere to spend the day.
  - path: streets/roads
    title: Roads and parking
    description: Repairs, permits and car parks.
  - path: streets/leisure
    title: Parks and leisure
    description: Open spaces, allotments and the library.
  - path: council
    title: Your council
    description: Councillors, meetings, the budget, and how to have your say.
  - path: news
    title: News
    description: Announcements, consultations and what is happening around the town.
  - path: news/events
    title: What's on
    description: Fairs, talks and days out.
  - {tree: tags, path: consultations, title: Consultations, description: Proposals on which we would like your view.}
  - {tree: tags, path: environment, title: Environment, description: "Nature, waste and climate."}
  - {tree: tags, path: families, title: Families, description: For children and those who look after them.}
  - {tree: tags, path: town-centre, title: Town centre, description: "The High Street, the market and the quay."}
