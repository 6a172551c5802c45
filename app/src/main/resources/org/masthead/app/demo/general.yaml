- path: index
  title: Welcome to Aldermere
  lead: Find a service, follow what your council is deciding, and keep up with life in our town on the river.
  image: town.svg
  caption: The town hall and houses along the quay, seen from across the river
  body: |
    <p>
      <a class="button" href="page:bins/collection-days">Find your bin day</a>
      <a class="button" href="page:council-tax/pay">Pay council tax</a>
      <a class="button" href="page:streets/report-a-problem">Report a problem</a>
      <a class="button" href="page:contact">Contact us</a>
    </p>

- path: contact
  title: Contact us
  lead: Call, write or visit. Most questions are answered the same day.
  body: |
    <div class="columns">
      <div class="column">
        <h2>By phone or email</h2>
        <p><a href="tel:+441632960100">01632 960100</a><br>Monday to Friday, 8.30am to 5pm</p>
        <p><a href="mailto:hello@aldermere.example">hello@aldermere.example</a></p>
      </div>
      <div class="column">
        <h2>In person</h2>
        <p>Town Hall, Market Square<br>Monday to Friday, 9am to 4pm</p>
        <p>The entrance on Corn Street is step-free.</p>
      </div>
    </div>
    <div class="callout">
      <p><strong>Out of hours</strong>, call <a href="tel:+441632960199">01632 960199</a> about flooding, dangerous
      buildings or having nowhere to sleep tonight.</p>
    </div>

- path: accessibility
  title: Accessibility
  lead: We want everyone to be able to use this website and our services.
  body: |
    <p>You can use this site with a keyboard alone, listen to it with a screen reader, and enlarge it without
    scrolling sideways. It needs no JavaScript.</p>
    <h2>Other formats</h2>
    <p><a href="page:contact">Ask us</a> for any document in large print, braille, easy read or another language. We
    send it within ten working days, free of charge.</p>
    <h2>If something does not work for you</h2>
    <p>Write to <a href="mailto:access@aldermere.example">access@aldermere.example</a> with the page's address and
    what went wrong.</p>

- path: about-this-site
  title: About this site
  lead: Aldermere does not exist. This is the demonstration site of Masthead.
  body: |
    <p>The town, its people, its prices and its news are invented, and none of the telephone numbers or email addresses
    reaches anyone.</p>
    <p>Every page is an ordinary item that can be edited, published and withdrawn through the API. One news item is
    scheduled, and appears by itself a week after the demonstration was loaded.</p>
