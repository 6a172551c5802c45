<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:a="urn:masthead:admin"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:kit="urn:masthead:kit"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <!-- "also" names the other first segments below /admin/ that an entry is current for. -->
    <xsl:variable name="a:navigation" as="element()*">
        <entry path="" icon="dashboard" en="Dashboard" de="Übersicht" also="reviews"/>
        <entry path="pages/" icon="page" en="Pages" de="Seiten" also="items folders selection bin previews"/>
        <entry path="search/" icon="search" en="Search" de="Suche"/>
        <entry path="media/" icon="media" en="Media" de="Medien"/>
        <entry path="releases/" icon="release" en="Releases" de="Pakete"/>
        <entry path="calendar/" icon="calendar" en="Calendar" de="Kalender"/>
        <entry path="reports/" icon="reports" en="Reports" de="Berichte"/>
        <entry path="settings/" icon="settings" en="Settings" de="Einstellungen"/>
    </xsl:variable>

    <xsl:variable name="a:home" select="concat($context-prefix, '/admin/')"/>
    <!-- No inline style and no eval, as the policy demands; and no copy of a screen kept in the browser. -->
    <xsl:variable name="a:htmx" expand-text="no">{"includeIndicatorStyles": false, "allowEval": false,
        "allowScriptTags": false, "historyCacheSize": 0, "refreshOnHistoryMiss": true}</xsl:variable>
    <xsl:variable name="a:status" select="string($data-tree/ui:error/@status)"/>
    <xsl:variable name="a:title" as="xs:string"
        select="if ($a:status = '') then string($data-tree/bebop:title)
            else if ($a:status = '404') then a:say('This page is not here', 'Diese Seite gibt es nicht')
            else if ($a:status = ('401', '403')) then a:say('You do not have access', 'Sie haben keinen Zugriff')
            else if (starts-with($a:status, '4')) then a:say('That could not be done', 'Das war nicht möglich')
            else a:say('Something went wrong', 'Etwas ist schiefgegangen')"/>

    <foundry:doc section="user" type="template-tag">
        <foundry:doc-desc>The title, icon and scripts of an administration screen.</foundry:doc-desc>
    </foundry:doc>
    <xsl:template match="admin-head">
        <title>{a:say('Error: ', 'Fehler: ')[$data-tree//bebop:formErrors]}{$a:title} – Masthead</title>
        <link rel="icon" href="{$theme-prefix}/images/mark.svg"/>
        <link rel="stylesheet" href="{$theme-prefix}/bundle/font.css"/>
        <meta name="htmx-config" content="{$a:htmx}"/>
        <meta name="admin-home" content="{$a:home}"/>
        <script type="module" src="{$theme-prefix}/bundle/main.js"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <foundry:doc-desc>
            The page's <code>kit:screen</code> or its error: beside the navigation in the application
            <code>admin</code>, and on a card of its own in any other.
        </foundry:doc-desc>
    </foundry:doc>
    <xsl:template match="admin-body">
        <xsl:choose>
            <xsl:when test="$data-tree/@application = 'admin'">
                <a class="skip" href="#main">{a:say('Skip to main content', 'Zum Inhalt springen')}</a>
                <xsl:call-template name="a:sidebar"/>
                <main id="main" class="workspace" tabindex="-1">
                    <xsl:apply-templates select="$data-tree/(kit:screen, ui:error)" mode="kit"/>
                </main>
            </xsl:when>
            <xsl:otherwise>
                <main id="main" class="doorway">
                    <p class="brand"><img src="{$theme-prefix}/images/mark.svg" alt=""/>Masthead</p>
                    <xsl:apply-templates select="$data-tree/(kit:screen, ui:error)" mode="kit"/>
                </main>
            </xsl:otherwise>
        </xsl:choose>
    </xsl:template>

    <xsl:template name="a:sidebar">
        <xsl:variable name="segment"
            select="substring-before(concat(substring-after($data-tree/@url, $a:home), '/'), '/')"/>
        <xsl:variable name="current"
            select="($a:navigation[$segment = (substring-before(@path, '/'), tokenize(@also))],
                $a:navigation[last()][$segment != 'account'])[1]"/>
        <header class="sidebar">
            <a class="brand" href="{$a:home}"><img src="{$theme-prefix}/images/mark.svg" alt=""/>Masthead</a>
            <button type="button" class="menu-button" popovertarget="menu">
                <xsl:sequence select="a:icon('menu')"/>{a:say('Menu', 'Menü')}</button>
            <nav id="menu" popover="auto" aria-label="{a:say('Main', 'Hauptmenü')}">
                <ul>
                    <xsl:for-each select="$a:navigation">
                        <li>
                            <a href="{$a:home}{@path}">
                                <xsl:if test=". is $current">
                                    <xsl:attribute name="aria-current">true</xsl:attribute>
                                </xsl:if>
                                <xsl:sequence select="a:icon(@icon)"/>{a:say(@en, @de)}</a>
                        </li>
                    </xsl:for-each>
                </ul>
                <ul class="user">
                    <li>
                        <a href="{$context-prefix}/">
                            <xsl:sequence select="a:icon('site')"/>{a:say('View the site', 'Zur Website')}</a>
                    </li>
                    <xsl:apply-templates select="$data-tree/ui:userBanner[@screenName]" mode="kit"/>
                </ul>
            </nav>
        </header>
    </xsl:template>

    <xsl:template match="ui:userBanner" mode="kit">
        <li>
            <a href="{$a:home}account/">
                <xsl:sequence select="a:icon('user')"/>{@screenName}</a>
        </li>
        <li>
            <form method="post" action="{@logoutURL}">
                <button><xsl:sequence select="a:icon('out')"/>{a:say('Sign out', 'Abmelden')}</button>
            </form>
        </li>
    </xsl:template>

    <!-- A trail stands above the heading, and a group of the kind "header" beside it. -->
    <xsl:template match="kit:screen" mode="kit">
        <xsl:variable name="beside"
            select="kit:group[@kind = 'header'],
                *[not(self::kit:notice | self::kit:group[@kind = 'trail'])][1][@kind = 'actions']"/>
        <xsl:variable name="above" select="kit:group[@kind = 'trail']"/>
        <div class="screen {$data-tree/@class}-screen"
            hx-target="closest .screen" hx-select=".screen" hx-swap="outerHTML show:none">
            <xsl:apply-templates select="$above" mode="kit"/>
            <div class="heading">
                <h1>{$a:title}</h1>
                <xsl:apply-templates select="$beside" mode="kit"/>
            </div>
            <xsl:apply-templates select="* except ($above, $beside)" mode="kit"/>
        </div>
    </xsl:template>

    <xsl:template match="ui:error" mode="kit">
        <div class="screen failure">
            <p class="status">{@status}</p>
            <h1>{$a:title}</h1>
            <p>{
                if (@message) then @message
                else if (@status = '404') then a:say('It may have been moved or deleted.',
                    'Sie wurde vielleicht verschoben oder gelöscht.')
                else if (@status = ('401', '403')) then a:say('An administrator can give you the role that this needs.',
                    'Die Administration kann Ihnen die nötige Rolle geben.')
                else if (starts-with(@status, '4')) then a:say('Go back, check the page and try again.',
                    'Gehen Sie zurück, prüfen Sie die Seite und versuchen Sie es erneut.')
                else a:say('What you saved earlier is safe. Try again in a moment.',
                    'Was Sie zuvor gespeichert haben, ist sicher. Versuchen Sie es gleich noch einmal.')
            }</p>
            <p><a class="button primary" href="{$a:home}">{a:say('Go to the dashboard', 'Zur Übersicht')}</a></p>
            <xsl:for-each select="@requestId">
                <p class="hint">{a:say('Reference', 'Kennung')}: <code>{.}</code></p>
            </xsl:for-each>
        </div>
    </xsl:template>
</xsl:stylesheet>
