<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of every page. The other layouts extend it and fill the block "main". -->
<page-layout>
    <head description="page">
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta name="theme-color" content="#0d3b45"/>
        <if-application name="navigation" class="welcomePage">
            <title><show-site-name/></title>
        </if-application>
        <if-not-application name="navigation" class="welcomePage">
            <title>
                <separator> – </separator>
                <show-document-title/>
                <show-site-name/>
            </title>
        </if-not-application>
        <canonical-link/>
        <load-css-files/>
        <link rel="icon" type="image/svg+xml" href="images/mark.svg"/>
    </head>
    <body>
        <a class="skip-link" href-static="#main"><show-text>skip</show-text></a>
        <include file="fragments/header.xml"/>
        <insert-block name="breadcrumbs"/>
        <main id="main" with-tabindex="-1">
            <insert-block name="main"/>
        </main>
        <include file="fragments/footer.xml"/>
    </body>
</page-layout>
