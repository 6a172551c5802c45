<?xml version="1.0" encoding="UTF-8"?>
<!-- The benchmark theme's page as one would write it by hand: in one language, with no layouts. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <xsl:output method="html" html-version="5" encoding="UTF-8" indent="yes"/>
    <xsl:param name="dispatcher"/>

    <xsl:template match="bebop:page">
        <xsl:variable name="root" select="nav:categoryMenu/nav:category"/>
        <xsl:variable name="selected" select="nav:categoryMenu//nav:category[@isSelected]"/>
        <html lang="en" id="site">
            <head>
                <meta name="generator" content="{bebop:systemInformation/(@appname, @version)}"/>
                <meta http-equiv="content-language" content="en"/>
                <meta name="description"
                    content="{$selected[not(following-sibling::*)]/@description}"/>
                <meta name="viewport" content="width=device-width"/>
                <title>Town and harbour - {$selected[last()]/@title}</title>
                <link rel="stylesheet" type="text/css" href="/themes/foundry/styles/foundry.css"/>
                <xsl:comment>[if lt IE 9]>&lt;![endif]</xsl:comment>
            </head>
            <body id="site-body">
                <a class="skip" href="#main">Skip to the content</a>
                <header>
                    <a class="logo" href="{$root/@url}" title="{$root/@description}">
                        <xsl:value-of select="$root/@title"/>
                    </a>
                    <xsl:apply-templates select="nav:greetingItem/availableLanguages"/>
                    <nav class="menu"><xsl:apply-templates select="$root" mode="level"/></nav>
                </header>
                <div class="columns">
                    <main id="main">
                        <xsl:apply-templates select="nav:categoryPath"/>
                        <h1>{$selected[last()]/@title}</h1>
                        <xsl:apply-templates select="nav:greetingItem/cms:item"/>
                        <xsl:apply-templates select="nav:simpleObjectList/nav:objectList"/>
                    </main>
                </div>
                <footer>
                    <xsl:apply-templates select="$root" mode="footer"/>
                    <a href="/legal">Legal notice</a>
                </footer>
            </body>
        </html>
    </xsl:template>

    <xsl:template match="availableLanguages">
        <ul class="languages">
            <xsl:for-each select="language/@locale">
                <xsl:sort select="."/>
                <li class="language-selector-{.}{if (. = 'en') then ' selected' else ''}">
                    <a href="?lang={.}">{if (. = 'en') then 'English' else 'Deutsch'}</a>
                </li>
            </xsl:for-each>
        </ul>
    </xsl:template>

    <xsl:template match="nav:category" mode="level">
        <xsl:variable name="top" select="exists(parent::nav:categoryMenu)"/>
        <ul class="menu-level">
            <xsl:for-each select="nav:category">
                <li id="id-{@id}" class="menu-entry{if (@isSelected) then ' active' else ''}">
                    <a class="menu-link" href="{@url}"
                        title="{if ($top) then @description else @title}">
                        <span class="menu-label">{@title}</span>
                    </a>
                    <xsl:if test="nav:category">
                        <xsl:apply-templates select="." mode="level"/>
                    </xsl:if>
                </li>
            </xsl:for-each>
        </ul>
    </xsl:template>

    <xsl:template match="nav:category" mode="footer">
        <xsl:variable name="top" select="exists(parent::nav:categoryMenu)"/>
        <ul>
            <xsl:for-each select="nav:category">
                <li id="id-{@id}">
                    <xsl:if test="@isSelected">
                        <xsl:attribute name="class">active</xsl:attribute>
                    </xsl:if>
                    <a href="{@url}" title="{if ($top) then @description else @title}">{@title}</a>
                    <xsl:if test="$top and nav:category">
                        <xsl:apply-templates select="." mode="footer"/>
                    </xsl:if>
                </li>
            </xsl:for-each>
        </ul>
    </xsl:template>

    <xsl:template match="nav:categoryPath">
        <p class="breadcrumbs">
            <a href="{*[1]/@url}" title="Home">Home</a>
            <xsl:for-each select="tail(*)">
                <span>/</span>
                <a href="{@url}" title="{@title}">{@title}</a>
            </xsl:for-each>
        </p>
    </xsl:template>

    <xsl:template match="cms:item">
        <article id="{name}">
            <h2>{title}</h2>
            <p class="lead">{lead}</p>
            <div class="images single"><xsl:apply-templates select="imageAttachments"/></div>
            <div class="text">
                <xsl:value-of select="textAsset/content" disable-output-escaping="yes"/>
            </div>
            <xsl:for-each select="ca_notes">
                <div class="note">
                    <xsl:value-of select="content" disable-output-escaping="yes"/>
                </div>
            </xsl:for-each>
            <xsl:if test="links or fileAttachments">
                <aside>
                    <h3>See also</h3>
                    <ul><xsl:apply-templates select="fileAttachments, links"/></ul>
                </aside>
            </xsl:if>
        </article>
    </xsl:template>

    <xsl:template match="imageAttachments">
        <xsl:variable name="address"
            select="concat($dispatcher, '/cms-service/stream/image/?image_id=', image/id)"/>
        <xsl:variable name="height" select="round(image/height * 640 div image/width)"/>
        <figure>
            <a href="{$address}" title="{caption}">
                <img src="{$address}&amp;width=640&amp;height={$height}" width="640"
                    height="{$height}" alt="{caption}" title="{caption}"/>
            </a>
            <figcaption>{caption}</figcaption>
        </figure>
    </xsl:template>

    <xsl:template match="fileAttachments">
        <li>
            <a href="/ccm/cms-service/stream/asset/{name}?asset_id={id}">{name}</a>
            <span>{format-number(length div 1000, '0.00')} kB</span>
        </li>
    </xsl:template>

    <xsl:template match="links[targetItem]">
        <li><a href="/redirect/?oid={targetItem/@oid}">{linkTitle}</a></li>
    </xsl:template>

    <xsl:template match="links">
        <li class="external"><a href="{targetURI}">{linkTitle}</a></li>
    </xsl:template>

    <xsl:template match="nav:objectList">
        <ul class="entries">
            <xsl:for-each select="nav:item">
                <li id="{*[@name = 'masterVersion.id']}_{*[@name = 'name']}" class="entry">
                    <h3><a href="{nav:path}">{*[@name = 'title']}</a></h3>
                    <xsl:for-each select="*[@name = 'newsDate']">
                        <p class="date">{@day} {@monthName} {@year}</p>
                    </xsl:for-each>
                    <xsl:for-each select="*[@name = 'lead']">
                        <p class="lead">{.}</p>
                    </xsl:for-each>
                    <p class="more"><a href="{nav:path}">Read more</a></p>
                </li>
            </xsl:for-each>
        </ul>
        <xsl:for-each select="nav:paginator">
            <p class="pager">
                <a href="{@baseURL}?{@pageParam}={@pageNumber - 1}">Previous</a>
                <span>{@pageNumber}/{@pageCount}</span>
                <a href="{@baseURL}?{@pageParam}={@pageNumber + 1}">Next</a>
            </p>
        </xsl:for-each>
    </xsl:template>
</xsl:stylesheet>
