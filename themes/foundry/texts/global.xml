<?xml version="1.0" encoding="UTF-8"?>
<foundry:static-texts xmlns:foundry="http://foundry.libreccm.org">
    <text id="layout/page/title/glossary">
        <translation lang="en">Glossary</translation>
        <translation lang="de">Glossar</translation>
    </text>
    <text id="layout/page/title/faq">
        <translation lang="en">Questions and answers</translation>
        <translation lang="de">Fragen und Antworten</translation>
    </text>
    <text id="layout/page/title/atoz">
        <translation lang="en">A to Z</translation>
        <translation lang="de">A bis Z</translation>
    </text>
    <text id="layout/page/title/search">
        <translation lang="en">Search</translation>
        <translation lang="de">Suche</translation>
    </text>
    <text id="layout/page/title/login">
        <translation lang="en">Sign in</translation>
        <translation lang="de">Anmelden</translation>
    </text>
    <text id="layout/page/title/sitemap">
        <translation lang="en">Site map</translation>
        <translation lang="de">Inhaltsübersicht</translation>
    </text>
    <text id="language/en">
        <translation lang="en">English</translation>
        <translation lang="de">English</translation>
    </text>
    <text id="language/de">
        <translation lang="en">Deutsch</translation>
        <translation lang="de">Deutsch</translation>
    </text>
    <text id="time/am">
        <translation lang="en">am</translation>
        <translation lang="de">vormittags</translation>
    </text>
    <text id="time/pm">
        <translation lang="en">pm</translation>
        <translation lang="de">nachmittags</translation>
    </text>
</foundry:static-texts>
