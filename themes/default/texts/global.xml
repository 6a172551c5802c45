<?xml version="1.0" encoding="UTF-8"?>
<foundry:static-texts xmlns:foundry="http://foundry.libreccm.org">
    <text id="skip">
        <translation lang="en">Skip to main content</translation>
        <translation lang="de">Zum Inhalt springen</translation>
    </text>
    <text id="menu">
        <translation lang="en">Menu</translation>
        <translation lang="de">Menü</translation>
    </text>
    <text id="menu/main">
        <translation lang="en">Main menu</translation>
        <translation lang="de">Hauptmenü</translation>
    </text>
    <text id="menu/footer">
        <translation lang="en">Footer</translation>
        <translation lang="de">Fußzeile</translation>
    </text>
    <text id="menu/section">
        <translation lang="en">In this section</translation>
        <translation lang="de">In diesem Bereich</translation>
    </text>
    <text id="breadcrumbs">
        <translation lang="en">You are here</translation>
        <translation lang="de">Sie sind hier</translation>
    </text>
    <text id="languages">
        <translation lang="en">Language</translation>
        <translation lang="de">Sprache</translation>
    </text>
    <text id="language/en">
        <translation lang="en">English</translation>
        <translation lang="de">English</translation>
    </text>
    <text id="language/de">
        <translation lang="en">Deutsch</translation>
        <translation lang="de">Deutsch</translation>
    </text>
    <text id="front/topics">
        <translation lang="en">Browse by topic</translation>
        <translation lang="de">Nach Themen</translation>
    </text>
    <text id="front/news">
        <translation lang="en">Latest news</translation>
        <translation lang="de">Aktuelles</translation>
    </text>
    <text id="front/pages">
        <translation lang="en">More on this site</translation>
        <translation lang="de">Weitere Seiten</translation>
    </text>
    <text id="front/empty/title">
        <translation lang="en">Nothing has been published yet</translation>
        <translation lang="de">Noch ist nichts veröffentlicht</translation>
    </text>
    <text id="front/empty/text">
        <translation lang="en">Topics, news and pages will appear here as soon as they are published.</translation>
        <translation lang="de">Themen, Meldungen und Seiten erscheinen hier, sobald sie veröffentlicht sind.</translation>
    </text>
    <text id="list/empty">
        <translation lang="en">Nothing has been published here yet.</translation>
        <translation lang="de">Hier ist noch nichts veröffentlicht.</translation>
    </text>
    <text id="list/topics">
        <translation lang="en">Topics</translation>
        <translation lang="de">Themen</translation>
    </text>
    <text id="list/pages">
        <translation lang="en">Pages and news</translation>
        <translation lang="de">Seiten und Meldungen</translation>
    </text>
    <text id="item/by">
        <translation lang="en">By</translation>
        <translation lang="de">Von</translation>
    </text>
    <text id="item/files">
        <translation lang="en">Downloads</translation>
        <translation lang="de">Dateien</translation>
    </text>
    <text id="item/links">
        <translation lang="en">Related links</translation>
        <translation lang="de">Weiterführende Links</translation>
    </text>
    <text id="item/topics">
        <translation lang="en">Topics</translation>
        <translation lang="de">Themen</translation>
    </text>
    <text id="item/tags">
        <translation lang="en">Tags</translation>
        <translation lang="de">Schlagwörter</translation>
    </text>
    <text id="pager">
        <translation lang="en">Pages of this list</translation>
        <translation lang="de">Seiten dieser Liste</translation>
    </text>
    <text id="pager/previous">
        <translation lang="en">Previous</translation>
        <translation lang="de">Zurück</translation>
    </text>
    <text id="pager/next">
        <translation lang="en">Next</translation>
        <translation lang="de">Weiter</translation>
    </text>
    <text id="pager/page">
        <translation lang="en">Page</translation>
        <translation lang="de">Seite</translation>
    </text>
    <text id="footer/top">
        <translation lang="en">Back to top</translation>
        <translation lang="de">Nach oben</translation>
    </text>
    <text id="footer/credit">
        <translation lang="en">Published with Masthead</translation>
        <translation lang="de">Veröffentlicht mit Masthead</translation>
    </text>
    <text id="error/home">
        <translation lang="en">Go to the home page</translation>
        <translation lang="de">Zur Startseite</translation>
    </text>
    <text id="error/reference">
        <translation lang="en">If you contact us about this, please quote</translation>
        <translation lang="de">Wenn Sie uns dazu schreiben, nennen Sie bitte</translation>
    </text>
    <text id="not-found/title">
        <translation lang="en">We cannot find that page</translation>
        <translation lang="de">Diese Seite gibt es nicht</translation>
    </text>
    <text id="not-found/text">
        <translation lang="en">If you typed the address, check its spelling. If you followed a link, the page may have been taken down.</translation>
        <translation lang="de">Wenn Sie die Adresse eingetippt haben, prüfen Sie bitte die Schreibweise. Wenn Sie einem Link gefolgt sind, wurde die Seite vielleicht entfernt.</translation>
    </text>
    <text id="forbidden/title">
        <translation lang="en">This page is not open to you</translation>
        <translation lang="de">Diese Seite ist für Sie nicht freigegeben</translation>
    </text>
    <text id="forbidden/text">
        <translation lang="en">You need permission to see it. If you think you should have it, ask the people who run this site.</translation>
        <translation lang="de">Sie brauchen dafür eine Berechtigung. Wenden Sie sich bitte an die Redaktion dieser Website.</translation>
    </text>
    <text id="failure/title">
        <translation lang="en">Sorry, something went wrong</translation>
        <translation lang="de">Leider ist ein Fehler aufgetreten</translation>
    </text>
    <text id="failure/text">
        <translation lang="en">We could not show this page. Please try again in a few minutes.</translation>
        <translation lang="de">Wir konnten diese Seite nicht anzeigen. Bitte versuchen Sie es in einigen Minuten noch einmal.</translation>
    </text>
    <text id="preview">
        <translation lang="en">Preview</translation>
        <translation lang="de">Vorschau</translation>
    </text>
    <text id="preview/of">
        <translation lang="en">This is not the public site. It is shown as of</translation>
        <translation lang="de">Dies ist nicht die öffentliche Website. Stand:</translation>
    </text>
    <text id="restricted/title">
        <translation lang="en">This page is for signed-in users</translation>
        <translation lang="de">Diese Seite ist nur nach Anmeldung zugänglich</translation>
    </text>
    <text id="restricted/text">
        <translation lang="en">Only certain people may see it, and we do not know who you are.</translation>
        <translation lang="de">Nur bestimmte Personen dürfen sie sehen, und Sie sind nicht angemeldet.</translation>
    </text>
    <text id="event/when">
        <translation lang="en">When</translation>
        <translation lang="de">Wann</translation>
    </text>
    <text id="event/where">
        <translation lang="en">Where</translation>
        <translation lang="de">Wo</translation>
    </text>
    <text id="event/who">
        <translation lang="en">With</translation>
        <translation lang="de">Mit</translation>
    </text>
    <text id="event/kind">
        <translation lang="en">Kind of event</translation>
        <translation lang="de">Art</translation>
    </text>
    <text id="event/cost">
        <translation lang="en">Cost</translation>
        <translation lang="de">Kosten</translation>
    </text>
    <text id="parts/contents">
        <translation lang="en">Contents</translation>
        <translation lang="de">Inhalt</translation>
    </text>
    <text id="parts/all">
        <translation lang="en">Show all on one page</translation>
        <translation lang="de">Alles auf einer Seite</translation>
    </text>
    <text id="file/download">
        <translation lang="en">Download the file</translation>
        <translation lang="de">Datei herunterladen</translation>
    </text>
    <text id="bookmark/follow">
        <translation lang="en">Follow the link</translation>
        <translation lang="de">Zum Link</translation>
    </text>
    <text id="contact/address">
        <translation lang="en">Address</translation>
        <translation lang="de">Anschrift</translation>
    </text>
    <text id="contact/person">
        <translation lang="en">Ask for</translation>
        <translation lang="de">Kontaktperson</translation>
    </text>
    <text id="image/artist">
        <translation lang="en">Artist</translation>
        <translation lang="de">Urheber</translation>
    </text>
    <text id="image/published">
        <translation lang="en">First published</translation>
        <translation lang="de">Erstveröffentlichung</translation>
    </text>
    <text id="image/source">
        <translation lang="en">Source</translation>
        <translation lang="de">Quelle</translation>
    </text>
    <text id="image/copyright">
        <translation lang="en">Copyright</translation>
        <translation lang="de">Rechte</translation>
    </text>
    <text id="image/license">
        <translation lang="en">Licence</translation>
        <translation lang="de">Lizenz</translation>
    </text>
    <text id="image/site">
        <translation lang="en">Kept at</translation>
        <translation lang="de">Standort</translation>
    </text>
    <text id="image/material">
        <translation lang="en">Material</translation>
        <translation lang="de">Material</translation>
    </text>
    <text id="image/technique">
        <translation lang="en">Technique</translation>
        <translation lang="de">Technik</translation>
    </text>
    <text id="image/origin">
        <translation lang="en">Origin</translation>
        <translation lang="de">Herkunft</translation>
    </text>
    <text id="image/size">
        <translation lang="en">Size of the original</translation>
        <translation lang="de">Originalgröße</translation>
    </text>
    <text id="atoz">
        <translation lang="en">A to Z</translation>
        <translation lang="de">A bis Z</translation>
    </text>
    <text id="atoz/letters">
        <translation lang="en">Letters</translation>
        <translation lang="de">Buchstaben</translation>
    </text>
    <text id="atoz/nothing">
        <translation lang="en">Nothing begins with this letter.</translation>
        <translation lang="de">Nichts beginnt mit diesem Buchstaben.</translation>
    </text>
    <text id="directory">
        <translation lang="en">Directory</translation>
        <translation lang="de">Verzeichnis</translation>
    </text>
    <text id="site-map">
        <translation lang="en">Site map</translation>
        <translation lang="de">Übersicht</translation>
    </text>
    <text id="search">
        <translation lang="en">Search</translation>
        <translation lang="de">Suchen</translation>
    </text>
    <text id="search/site">
        <translation lang="en">Search this site</translation>
        <translation lang="de">Website durchsuchen</translation>
    </text>
    <text id="search/none">
        <translation lang="en">Nothing was found</translation>
        <translation lang="de">Nichts gefunden</translation>
    </text>
    <text id="search/meant">
        <translation lang="en">Did you mean</translation>
        <translation lang="de">Meinten Sie</translation>
    </text>
    <text id="search/advice">
        <translation lang="en">Check the spelling, or try fewer or more general words.</translation>
        <translation lang="de">Prüfen Sie die Schreibweise oder versuchen Sie weniger oder allgemeinere Wörter.</translation>
    </text>
    <text id="search/results">
        <translation lang="en">Results:</translation>
        <translation lang="de">Treffer:</translation>
    </text>
    <text id="search/promoted">
        <translation lang="en">Recommended</translation>
        <translation lang="de">Empfohlen</translation>
    </text>
    <text id="search/filter">
        <translation lang="en">Apply filters</translation>
        <translation lang="de">Filter anwenden</translation>
    </text>
    <text id="search/category">
        <translation lang="en">Topic</translation>
        <translation lang="de">Thema</translation>
    </text>
    <text id="search/type">
        <translation lang="en">Kind of page</translation>
        <translation lang="de">Art der Seite</translation>
    </text>
    <text id="search/date">
        <translation lang="en">Date</translation>
        <translation lang="de">Datum</translation>
    </text>
</foundry:static-texts>
