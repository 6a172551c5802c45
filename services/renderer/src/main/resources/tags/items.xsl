<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Content items">
        Showing an item through its layout, and the tags for every type. Item tags work only in a
        file whose root is <code>content-item-layout</code>. A property is a child element of the
        item or, in a list entry, a <code>nav:attribute</code>.
    </foundry:doc-file>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            <p>
                Renders an item through the layout that <code>conf/templates.xml</code> chooses for
                it.
            </p>
            <p>
                A search, A-Z, directory, forum thread or error page has no item. If such a page got
                the <code>default</code> page layout, the master's
                <code>parts/application.xml</code> is shown here instead, so that a theme that has
                never heard of these pages still shows them.
            </p>
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="mode">
                <code>detail</code> (the default) shows the page's item. <code>list</code> and
                <code>link</code> show the current item.
            </doc-attribute>
            <doc-attribute name="style">Picks among several layouts for one type.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item">
        <c:choose>
            <c:when test="@mode = ('list', 'link')">
                <xsl:if test="$contentitem-tree">
                    <c:layout select="@mode" option="@style"/>
                </xsl:if>
            </c:when>
            <c:otherwise>
                <xsl:choose>
                    <xsl:when test="$e:page-item">
                        <c:layout select="'detail'"
                            option="@style"
                            contentitem-tree="$e:page-item"/>
                    </xsl:when>
                    <c:if
                        test="$reach = 'OWN' and e:has-layout('parts/application.xml') and
                            not(ancestor::content-item-layout)">
                        <xsl:when test="$e:by-default">
                            <c:include select="'parts/application.xml'"/>
                        </xsl:when>
                    </c:if>
                </xsl:choose>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gates: the page has, or does not have, an item of its own or an index item.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="if-content-item | if-no-content-item">
        <xsl:if test="exists($e:page-item) = `name() = 'if-content-item'`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The root of an item's layout. Sets the id to the item's name, except in lists.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout">
        <c:children id="string($contentitem-tree/name[1])"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The item's title.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//content-item-title">
        <xsl:value-of select="c:property('title')"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A property of the item.</doc-desc>
        <doc-attributes>
            <doc-attribute name="name">The property.</doc-attribute>
            <doc-attribute name="disable-output-escaping">
                Writes it as HTML. Use this for rich text only: other properties hold what an editor
                typed, unchecked.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//show-property">
        <c:choose>
            <c:when test="e:true(@disable-output-escaping)">
                <xsl:value-of select="c:property(`@name`)" disable-output-escaping="yes"/>
            </c:when>
            <c:otherwise>
                <xsl:value-of select="c:property(`@name`)"/>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the item has this property, even if it is empty.</doc-desc>
        <doc-attributes>
            <doc-attribute name="name">The property.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//if-property">
        <xsl:if test="c:property(`@name`)">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: this property of the item has text, or has none.</doc-desc>
        <doc-attributes>
            <doc-attribute name="property">The property.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//(if-not-empty|if-empty)">
        <xsl:if
            test="exists(c:property(`@property`)[normalize-space()]) = `name() = 'if-not-empty'`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the visitor may edit the current item. Sets href to its editor. Works in fragments
            too.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="edit-link">
        <xsl:for-each select="c:property('editLink')[1]">
            <c:children href="concat($context-prefix, '/ccm', .)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to the item's permanent address.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//content-item-link">
        <c:children
            href="if ($contentitem-tree/nav:path) then string($contentitem-tree/nav:path[1]) else
                foundry:generate-contentitem-link($contentitem-tree/masterVersion[1]/@oid)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The property <code>lead</code>.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//lead-text">
        <xsl:value-of select="c:property('lead')"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The item's rich text.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(main-text|image-maintext)">
        <xsl:value-of select="$contentitem-tree/textAsset/content" disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: the item has a lead, or rich text.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(if-lead-text|if-main-text)">
        <c:choose>
            <c:when test="self::if-lead-text">
                <xsl:if test="c:property('lead')[normalize-space()]">
                    <c:children/>
                </xsl:if>
            </c:when>
            <c:otherwise>
                <xsl:if test="$contentitem-tree/textAsset/content[normalize-space()]">
                    <c:children/>
                </xsl:if>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A file's description, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//fsi-description">
        <xsl:value-of select="c:property('description')" disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to the item's file.</doc-desc>
        <doc-attributes>
            <doc-attribute name="mode">
                <code>download</code> (the default) or <code>stream</code>.
            </doc-attribute>
            <doc-attribute name="use-filename">Puts the file's name in the address.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//fsi-link">
        <xsl:variable name="name"
            select="if (`e:true(@use-filename)`) then ($contentitem-tree/file/name,
                c:property('file.name'))[1] else ''"/>
        <c:children
            href="concat($dispatcher-prefix, e:file-address(`if (@mode = 'stream') then 'stream'
                else 'download'`, $name, ($contentitem-tree/file/id, c:property('file.id'))[1]))"/>
    </xsl:template>

    <xsl:function name="e:file-address" as="xs:string">
        <xsl:param name="mode" as="xs:string"/>
        <xsl:param name="name"/>
        <xsl:param name="id"/>
        <xsl:variable name="plain" select="string($name)"/>
        <xsl:variable name="escaped"
            select="if (contains($plain, '%') or contains($plain, '#') or contains($plain, '?'))
                then $plain => replace('%', '%25') => replace('#', '%23') => replace('\?', '%3F')
                else $plain"/>
        <xsl:sequence
            select="concat('/cms-service/', $mode, '/asset/', $escaped, '?asset_id=', $id)"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A bookmark's description, and its address as text.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(bookmark-description|bookmark-url)">
        <xsl:value-of select="c:property(`substring-after(name(), '-')`)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to the property <code>url</code>.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(bookmark-link|extlink-target-url)">
        <c:children href="string(c:property('url')[1])"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>An external link's description and comment, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(show-extlink-description|show-extlink-comment)">
        <xsl:value-of
            select="c:property(`if (self::show-extlink-comment) then 'comment' else
                'pageDescription'`)"
            disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the external link has a description.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//if-extlink-description">
        <xsl:if test="c:property('pageDescription') != ''">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the external link has a comment that is meant to be shown.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//if-extlink-comment">
        <xsl:if test="e:true(c:property('showComment')) and c:property('comment') != ''">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: the external link is, or is not, meant to open in a new window.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(if-extlink-new-window|if-extlink-not-new-window)">
        <xsl:if test="e:true(c:property('targetNewWindow')) = `name() = 'if-extlink-new-window'`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            An empty <code>div</code> with the id <code>extlink-data</code> and the attributes
            <code>data-url</code> and <code>data-new-window</code>, for scripts.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//extlink-data">
        <div id="extlink-data"
            data-url="{c:property('url')}"
            data-new-window="{c:property('targetNewWindow')}"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The like-named properties of an image item.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="content-item-layout//(image-description|image-artist|image-copyright|image-license|
            image-material|image-origin|image-site|image-source|image-technique|
            image-originalsize)">
        <xsl:value-of
            select="c:property(`replace(substring-after(name(), '-'), 'originalsize',
                'origSize')`)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The size of an image item, in pixels.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(image-width|image-height)">
        <xsl:value-of
            select="(c:property(`substring-after(name(), '-')`), e:part($contentitem-tree, 'image',
                `substring-after(name(), '-')`))[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to an image item's file.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//image-url">
        <c:children
            href="concat($dispatcher-prefix, e:image-address(e:part($contentitem-tree, 'image',
                'id')))"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Sets src, size and alt from an image item's thumbnail or full image. The full image
            stands in for a missing thumbnail.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(show-thumbnail|show-image)">
        <xsl:variable name="kind"
            select="if (`name() = 'show-thumbnail'` and e:part($contentitem-tree, 'thumbnail',
                'id')) then 'thumbnail' else 'image'"/>
        <c:children src="e:image-address(e:part($contentitem-tree, $kind, 'id'))"
            e:srcset="e:part($contentitem-tree, $kind, 'srcset')"
            img-width="e:part($contentitem-tree, $kind, 'width')"
            img-height="e:part($contentitem-tree, $kind, 'height')"
            alt="string((e:part($contentitem-tree, $kind, 'caption'), c:property('caption'),
                e:part($contentitem-tree, $kind, 'name'),
                c:property('name'))[normalize-space()][1])"/>
    </xsl:template>

    <!-- A property of a part of an item. A list entry spells it "part.property". -->
    <xsl:function name="e:part" as="element()?">
        <xsl:param name="item" as="node()?"/>
        <xsl:param name="part" as="xs:string"/>
        <xsl:param name="name" as="xs:string"/>
        <xsl:sequence
            select="($item/*[name() = $part]/*[name() = $name], $item/nav:attribute[@name =
                concat($part, '.', $name)])[1]"/>
    </xsl:function>

    <xsl:function name="e:image-address" as="xs:string">
        <xsl:param name="id"/>
        <xsl:sequence select="concat('/cms-service/stream/image/?image_id=', $id[1])"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The foreign XML of a site proxy. Its text and its harmless HTML are kept; it is never
            taken for layout tags.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//siteproxy-content">
        <xsl:apply-templates select="$data-tree//cms:siteProxyPanel/node()" mode="e:foreign"/>
    </xsl:template>

    <xsl:variable name="e:harmless-elements"
        select="tokenize('a abbr address article aside b blockquote br caption cite code dd del dfn
            div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd li nav
            ol p pre q s samp section small span strong sub sup table tbody td tfoot th thead tr u
            ul var wbr')"/>

    <xsl:template match="*" mode="e:foreign">
        <xsl:choose>
            <xsl:when test="local-name() = ('script', 'style', 'head')"/>
            <xsl:when test="local-name() = $e:harmless-elements">
                <xsl:element name="{local-name()}">
                    <xsl:copy-of
                        select="@id, @class, @colspan, @rowspan, @headers, @scope, @alt,
                            @href[matches(., '^(https?:|mailto:|[/#?])')],
                            @src[matches(., '^(https?:|/)')]"/>
                    <xsl:apply-templates mode="e:foreign"/>
                </xsl:element>
            </xsl:when>
            <xsl:otherwise>
                <xsl:apply-templates mode="e:foreign"/>
            </xsl:otherwise>
        </xsl:choose>
    </xsl:template>
</xsl:stylesheet>
