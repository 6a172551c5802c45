<?xml version="1.0" encoding="UTF-8"?>
<!-- Themes name this file, with origin="internal", for signing in and for administration. -->
<page-layout>
    <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title><show-document-title/></title>
        <load-css-files/>
    </head>
    <body class="foundry-admin">
        <main>
            <h1><show-document-title/></h1>
            <include file="parts/search.xml"/>
            <show-form/>
        </main>
    </body>
</page-layout>
