- path: housing/apply
  title: Apply for a council home
  lead: Join the housing register, then bid for homes as they are advertised each Thursday.
  topics: [homes/housing, homes]
  body: |
    <p>You can join if you are over 18 and have lived or worked in Aldermere for two years. Homes go to the bidder
    in greatest need, and then to whoever has waited longest.</p>
    <p>About 90 homes come free each year, and the usual wait for two bedrooms is 20 months. If you could lose your
    home sooner, <a href="page:housing/homelessness">get help now</a>.</p>
    <p><a class="button" href="mailto:housing@aldermere.example">Ask for an application form</a></p>

- path: housing/homelessness
  title: If you are at risk of losing your home
  lead: The earlier you tell us, the more we can do.
  topics: [homes/housing, homes]
  body: |
    <div class="callout"><p>If you have nowhere safe to sleep tonight, call
    <a href="tel:+441632960199">01632 960199</a> at any hour.</p></div>
    <p>Otherwise call 01632 960130. An adviser will see you within two working days, and can talk to your landlord,
    check whether a notice is valid, or help with a deposit.</p>
    <p>Do not move out or hand back your keys before you have had advice.</p>

- path: housing/repairs
  title: Repairs for council tenants
  lead: Report a repair on 01632 960132. Emergencies are made safe within four hours.
  topics: [homes/housing, homes]
  body: |
    <p>A burst pipe, no power, or a door that will not lock is an emergency. We mend heating and hot water within a
    day, inspect damp and mould within five, and do other repairs within twenty.</p>
    <p>Light bulbs, lost keys and decorating are up to you. Our staff always carry a photo card; ask to see it.</p>

- path: planning/permission
  title: Do I need planning permission?
  lead: Many small changes to a house do not need it, but flats and listed buildings follow stricter rules.
  topics: [homes/planning, homes]
  body: |
    <h2>You will usually need it to</h2>
    <ul>
      <li>build a new home, or divide one into flats</li>
      <li>extend towards the road</li>
      <li>change windows or roofs in the Quayside conservation area</li>
    </ul>
    <h2>Ask before you start</h2>
    <p>The duty planner gives free 20-minute appointments at the Town Hall on Tuesday mornings. Bring a sketch and
    photographs. Most applications are then decided within eight weeks.</p>

- path: planning/comment
  title: Comment on a planning application
  lead: Anyone can support or object within 21 days of the notice going up.
  topics: [homes/planning, homes]
  tags: [consultations]
  body: |
    <p>Write to <a href="mailto:planning@aldermere.example">planning@aldermere.example</a> with the reference on the
    notice. We publish your comment and your street, but not your name.</p>
    <p>We can weigh overlooking, loss of light, traffic, noise, design and the effect on trees. We cannot weigh house
    prices or the loss of a view. Applications with five or more objections go to
    <a href="page:council/meetings">the planning committee</a>, where you may speak.</p>
