# The people are as invented as their town.
title: Town forum
introduction: Ask a question, share what you know, or tell the council what you think. Officers read it on weekdays.
topics: [Bins and recycling, Getting around, Parks and events, Planning]
threads:
  - subject: "Before you post: how this forum works"
    pinned: true
    locked: true
    posts:
      - by: Clerk's office
        daysAgo: 60
        at: "09:15"
        text: |
          Anyone can read the forum, and you need an account to write in it. Be kind, keep to the subject, and leave out other people's names and addresses.

          If a message breaks these rules, choose Report and a moderator will look at it. Please do not use the forum for anything urgent: telephone us instead.
  - subject: Market Square without cars on Saturdays?
    topic: Planning
    posts:
      - by: Priya Nandakumar
        daysAgo: 3
        at: "12:40"
        text: |
          I have been to see the drawings in the library and I like them, especially the seating under the limes.

          My one worry is Corn Street. Where does the traffic go when the square is shut?
      - by: Tom Hallworth
        daysAgo: 3
        at: "18:05"
        text: Down Corn Street, past my front door. It is barely wide enough for the bus as it is.
      - by: Highways team
        daysAgo: 2
        at: "10:22"
        answers: 2
        text: Through traffic would be signed along Station Road, and Corn Street would be for access and buses only. We are counting vehicles there for the next two Saturdays and will post the figures here.
      - by: Tom Hallworth
        daysAgo: 2
        at: "17:48"
        answers: 3
        text: That is better than I feared. Could you count on a Wednesday too? The school run overlaps with the market.
      - by: Highways team
        daysAgo: 1
        at: "09:31"
        answers: 4
        text: Yes, we have added next Wednesday.
      - by: Rosa Ferreira
        daysAgo: 1
        at: "19:12"
        text: I run the cheese stall. If we can still unload before eight, I am all for it. People linger when they are not dodging vans.
  - subject: Which bin do pizza boxes go in?
    topic: Bins and recycling
    posts:
      - by: Daniel Okafor
        daysAgo: 2
        at: "08:54"
        text: We have just moved here and our last council would not take them. Recycling or rubbish?
      - by: Waste team
        daysAgo: 2
        at: "11:07"
        text: Welcome to Aldermere! Clean cardboard can be recycled. Tear off any greasy part and put that in with the rubbish.
      - by: Daniel Okafor
        daysAgo: 1
        at: "13:26"
        answers: 2
        text: Thank you, that settles a family argument.
  - subject: Lift share to the station for the 07:12
    topic: Getting around
    posts:
      - by: Hannah Brightwell
        daysAgo: 6
        at: "19:33"
        text: The first bus gets in four minutes after the train has left. I drive from Mill Lane from Monday to Thursday and have three free seats.
      - by: Marek Zielinski
        daysAgo: 6
        at: "21:02"
        text: Tuesdays and Thursdays would suit me very well. I can wait by the post box.
      - by: Councillor Webb
        daysAgo: 4
        at: "14:45"
        text: I have asked the bus company to run the first service ten minutes earlier. It helps to have numbers, so please reply here if you would use it.
  - subject: Tree planting with small children
    topic: Parks and events
    posts:
      - by: Aisha Rahman
        daysAgo: 9
        at: "20:18"
        text: Is the planting day in Heron Park suitable for a keen four-year-old? And should we bring our own spade?
      - by: Parks team
        daysAgo: 8
        at: "09:41"
        text: Very much so. The saplings are knee high and we have trowels and small gloves. Just bring wellies.
  - subject: Kingfisher by the footbridge
    topic: Parks and events
    posts:
      - by: Gordon Leith
        daysAgo: 1
        at: "08:57"
        text: Three mornings running, on the willow just downstream, at about half past eight. Worth a slow crossing.
  - subject: "Found: a blue scarf after the council meeting"
    posts:
      - by: Clerk's office
        daysAgo: 12
        at: "10:03"
        text: Hand-knitted, with a white stripe. It is at the front desk of the town hall.
comments:
  - page: news/footbridge-reopens
    subject: Mill footbridge reopens two weeks early
    posts:
      - by: Marek Zielinski
        daysAgo: 1
        at: "11:20"
        text: Took the pushchair over this morning and the ramps make all the difference. Twenty minutes off the walk to school.
      - by: Joan Pettifer
        daysAgo: 1
        at: "14:08"
        text: Is cycling allowed on it now that it is wider?
      - by: Highways team
        daysAgo: 1
        at: "16:35"
        answers: 2
        text: Please still walk your bike across. The deck is wider, but the parapets are not high enough for riders.
  - page: news/library-sunday-opening
    subject: The library now opens on Sundays
    posts:
      - by: Aisha Rahman
        daysAgo: 5
        at: "18:44"
        text: Good news for those of us who work on Saturdays. Any chance of a Sunday story time?
