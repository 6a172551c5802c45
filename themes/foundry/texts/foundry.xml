<?xml version="1.0" encoding="UTF-8"?>
<foundry:static-texts xmlns:foundry="http://foundry.libreccm.org">
    <text id="skip">
        <translation lang="en">Skip to the content</translation>
        <translation lang="de">Zum Inhalt springen</translation>
    </text>
    <text id="menu">
        <translation lang="en">Main menu</translation>
        <translation lang="de">Hauptmenü</translation>
    </text>
    <text id="section-menu">
        <translation lang="en">In this section</translation>
        <translation lang="de">In diesem Bereich</translation>
    </text>
    <text id="breadcrumbs">
        <translation lang="en">You are here</translation>
        <translation lang="de">Sie sind hier</translation>
    </text>
    <text id="languages">
        <translation lang="en">Languages</translation>
        <translation lang="de">Sprachen</translation>
    </text>
    <text id="pages">
        <translation lang="en">Pages</translation>
        <translation lang="de">Seiten</translation>
    </text>
    <text id="previous">
        <translation lang="en">Previous</translation>
        <translation lang="de">Zurück</translation>
    </text>
    <text id="next">
        <translation lang="en">Next</translation>
        <translation lang="de">Weiter</translation>
    </text>
    <text id="all-sections">
        <translation lang="en">Show all sections</translation>
        <translation lang="de">Alle Abschnitte zeigen</translation>
    </text>
    <text id="contents">
        <translation lang="en">Contents</translation>
        <translation lang="de">Inhalt</translation>
    </text>
    <text id="files">
        <translation lang="en">Files</translation>
        <translation lang="de">Dateien</translation>
    </text>
    <text id="links">
        <translation lang="en">Links</translation>
        <translation lang="de">Links</translation>
    </text>
    <text id="download">
        <translation lang="en">Download</translation>
        <translation lang="de">Herunterladen</translation>
    </text>
    <text id="when">
        <translation lang="en">When</translation>
        <translation lang="de">Wann</translation>
    </text>
    <text id="where">
        <translation lang="en">Where</translation>
        <translation lang="de">Wo</translation>
    </text>
    <text id="who">
        <translation lang="en">With</translation>
        <translation lang="de">Mit</translation>
    </text>
    <text id="kind">
        <translation lang="en">Kind of event</translation>
        <translation lang="de">Art der Veranstaltung</translation>
    </text>
    <text id="artist">
        <translation lang="en">Artist</translation>
        <translation lang="de">Urheber</translation>
    </text>
    <text id="copyright">
        <translation lang="en">Copyright</translation>
        <translation lang="de">Rechte</translation>
    </text>
    <text id="search">
        <translation lang="en">Search</translation>
        <translation lang="de">Suchen</translation>
    </text>
    <text id="search/terms">
        <translation lang="en">Search for</translation>
        <translation lang="de">Suchbegriffe</translation>
    </text>
    <text id="search/results">
        <translation lang="en">Results:</translation>
        <translation lang="de">Treffer:</translation>
    </text>
    <text id="search/none">
        <translation lang="en">Nothing was found. Try fewer or other words.</translation>
        <translation lang="de">Nichts gefunden. Versuchen Sie es mit weniger oder anderen Wörtern.</translation>
    </text>
    <text id="letters">
        <translation lang="en">Letters</translation>
        <translation lang="de">Buchstaben</translation>
    </text>
    <text id="forum/views">
        <translation lang="en">Forum</translation>
        <translation lang="de">Forum</translation>
    </text>
    <text id="forum/replies">
        <translation lang="en">Replies:</translation>
        <translation lang="de">Antworten:</translation>
    </text>
    <text id="forum/threads">
        <translation lang="en">Threads:</translation>
        <translation lang="de">Diskussionen:</translation>
    </text>
    <text id="forum/reply">
        <translation lang="en">Reply</translation>
        <translation lang="de">Antworten</translation>
    </text>
    <text id="forum/edit">
        <translation lang="en">Edit</translation>
        <translation lang="de">Bearbeiten</translation>
    </text>
    <text id="forum/delete">
        <translation lang="en">Delete</translation>
        <translation lang="de">Löschen</translation>
    </text>
    <text id="forum/approve">
        <translation lang="en">Approve</translation>
        <translation lang="de">Freigeben</translation>
    </text>
    <text id="forum/reject">
        <translation lang="en">Reject</translation>
        <translation lang="de">Ablehnen</translation>
    </text>
    <text id="forum/report">
        <translation lang="en">Report</translation>
        <translation lang="de">Melden</translation>
    </text>
    <text id="forum/dismiss">
        <translation lang="en">Keep</translation>
        <translation lang="de">Behalten</translation>
    </text>
    <text id="forum/reported">
        <translation lang="en">Reported by</translation>
        <translation lang="de">Gemeldet von</translation>
    </text>
    <text id="forum/edited">
        <translation lang="en">edited</translation>
        <translation lang="de">bearbeitet</translation>
    </text>
    <text id="forum/answers">
        <translation lang="en">in reply to</translation>
        <translation lang="de">als Antwort an</translation>
    </text>
    <text id="forum/pinned">
        <translation lang="en">Pinned</translation>
        <translation lang="de">Angeheftet</translation>
    </text>
    <text id="forum/locked">
        <translation lang="en">Locked</translation>
        <translation lang="de">Geschlossen</translation>
    </text>
    <text id="forum/latest">
        <translation lang="en">Latest post:</translation>
        <translation lang="de">Letzter Beitrag:</translation>
    </text>
    <text id="forum/topics">
        <translation lang="en">Topics</translation>
        <translation lang="de">Themen</translation>
    </text>
    <text id="forum/following">
        <translation lang="en">Threads that you follow</translation>
        <translation lang="de">Diskussionen, denen Sie folgen</translation>
    </text>
    <text id="forum/change">
        <translation lang="en">Change</translation>
        <translation lang="de">Ändern</translation>
    </text>
    <text id="forum/comments">
        <translation lang="en">Comments</translation>
        <translation lang="de">Kommentare</translation>
    </text>
    <text id="forum/user">
        <translation lang="en">Signed in as</translation>
        <translation lang="de">Angemeldet als</translation>
    </text>
    <text id="error/not-found">
        <translation lang="en">There is no page at this address. It may have been moved or withdrawn.</translation>
        <translation lang="de">Unter dieser Adresse gibt es keine Seite. Sie wurde vielleicht verschoben oder zurückgezogen.</translation>
    </text>
    <text id="error/forbidden">
        <translation lang="en">You are not allowed to see this page.</translation>
        <translation lang="de">Sie dürfen diese Seite nicht sehen.</translation>
    </text>
    <text id="error/failure">
        <translation lang="en">Something went wrong on our side. Please try again in a moment.</translation>
        <translation lang="de">Bei uns ist ein Fehler aufgetreten. Bitte versuchen Sie es gleich noch einmal.</translation>
    </text>
    <text id="error/reference">
        <translation lang="en">Reference:</translation>
        <translation lang="de">Kennung:</translation>
    </text>
    <text id="error/home">
        <translation lang="en">Go to the front page</translation>
        <translation lang="de">Zur Startseite</translation>
    </text>
</foundry:static-texts>
