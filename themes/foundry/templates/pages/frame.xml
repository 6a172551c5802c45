<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of every page. The others extend it and fill the block "content". -->
<page-layout>
    <head description="page">
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>
            <show-page-title useRootCategoryIndexItemTitle="true" or-document-title="true"/>
            <show-site-name/>
        </title>
        <canonical-link/>
        <alternate-language-links/>
        <load-css-files/>
    </head>
    <body>
        <a class="skip-link" href-static="#content"><show-text module="foundry">skip</show-text></a>
        <include file="parts/site-header.xml"/>
        <include file="parts/trail.xml"/>
        <main id="content" with-tabindex="-1"><insert-block name="content"/></main>
        <include file="parts/site-footer.xml"/>
    </body>
</page-layout>
