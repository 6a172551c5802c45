<?xml version="1.0" encoding="UTF-8"?>
<page-layout>
    <head>
        <meta name="viewport" content="width=device-width"/>
        <title>
            <show-text>site</show-text>
            <show-page-title/>
        </title>
        <load-css-files/>
    </head>
    <body>
        <a class="skip" href-static="#main"><show-text>skip</show-text></a>
        <include file="fragments/header.xml"/>
        <div class="columns">
            <main id="main">
                <include file="fragments/breadcrumbs.xml"/>
                <h1><show-page-title/></h1>
                <insert-block name="main"/>
            </main>
        </div>
        <include file="fragments/footer.xml"/>
    </body>
</page-layout>
