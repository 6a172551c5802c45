<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of every page. The other layouts extend it and fill the block "main". -->
<page-layout>
    <head description="page">
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta name="theme-color" content="#0d3b45"/>
        <if-application name="navigation" class="welcomePage">
            <title><show-site-name/></title>
        </if-application>
        <if-application name="portal" class="frontPage">
            <title><show-site-name/></title>
        </if-application>
        <if-not-application name="navigation" class="welcomePage">
            <if-not-application name="portal" class="frontPage">
                <title>
                    <separator> – </separator>
                    <show-document-title/>
                    <show-site-name/>
                </title>
            </if-not-application>
        </if-not-application>
        <canonical-link/>
        <alternate-language-links/>
        <open-graph-tags/>
        <feed-link/>
        <load-css-files/>
        <link rel="icon" type="image/svg+xml" href="images/mark.svg"/>
    </head>
    <body>
        <if-preview>
            <aside class="preview" with-label="preview">
                <p class="wrap">
                    <strong><show-text>preview</show-text></strong>
                    <space/><show-text>preview/of</show-text><space/><preview-of/>
                </p>
            </aside>
        </if-preview>
        <if-not-application name="content" class="printPage">
            <if-not-application name="content" class="plainPage">
                <a class="skip-link" href-static="#main"><show-text>skip</show-text></a>
                <include file="fragments/header.xml"/>
            </if-not-application>
        </if-not-application>
        <insert-block name="breadcrumbs"/>
        <main id="main" with-tabindex="-1">
            <insert-block name="main"/>
        </main>
        <if-not-application name="content" class="printPage">
            <if-not-application name="content" class="plainPage">
                <include file="fragments/footer.xml"/>
            </if-not-application>
        </if-not-application>
    </body>
</page-layout>
