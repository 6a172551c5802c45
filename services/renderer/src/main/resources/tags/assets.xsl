<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Images, files, links and notes">
        What is attached to an item. These tags work in any layout. Images, files and notes are
        always those of the page's item; links are those of the current item.
    </foundry:doc-file>

    <c:value name="e:image" as="element()?" select="()"/>
    <c:value name="e:attachment" as="element()?" select="()"/>
    <c:value name="e:link" as="element()?" select="()"/>
    <c:value name="e:note" as="element()?" select="()"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the page's item has images. Sets the class <code>single</code> or
            <code>multiple</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="of">
                With <code>current</code>, those of the item that is being shown, as in a portlet.
            </doc-attribute>
            <doc-attribute name="single-class multiple-class">
                Other names for those classes.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="image-attachments">
        <xsl:variable name="images"
            select="(if (`@of = 'current'`) then $contentitem-tree else $e:page-item)
                    /imageAttachments"/>
        <xsl:if test="$images">
            <c:children
                class="if ($images[2]) then `(@multiple-class, 'multiple')[1]`
                    else `(@single-class, 'single')[1]`"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the images in their order. Sets src, href, the size, and alt and title from
            the caption.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="from to">
                The first and the last to show, counted from 1.
            </doc-attribute>
            <doc-attribute name="select">Only this one.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="image-attachments//image-attachment">
        <xsl:for-each
            select="(if (`$scope/@of = 'current'`) then $contentitem-tree else
                $e:page-item)/imageAttachments">
            <xsl:sort select="number(sortKey[1])"/>
            <xsl:if
                test="position() ge `e:integer((@select, @from), 1)` and position() le
                    `e:integer((@select, @to), 999999)`">
                <c:children select="*"
                    e:image="."
                    src="e:image-address(image/id)"
                    href="concat($dispatcher-prefix, $src)"
                    e:srcset="(image/srcset)[1]"
                    img-width="image/width"
                    img-height="image/height"
                    alt="e:caption(caption[1], (image/displayName)[1])"
                    title="$alt"
                    sort-key="e:whole(sortKey)"
                    position="position()"/>
            </xsl:if>
        </xsl:for-each>
    </xsl:template>

    <xsl:function name="e:caption" as="xs:string">
        <xsl:param name="caption" as="element()?"/>
        <xsl:param name="name" as="element()?"/>
        <xsl:sequence
            select="if (not($caption != '')) then string($name) else if (normalize-space($caption) =
                ('', '.')) then '' else string($caption)"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The caption. If it is empty, the image's name; if it is blank or a full stop, nothing.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="image-attachment//image-caption">
        <xsl:value-of select="e:caption($e:image/caption[1], ($e:image/image/displayName)[1])"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The image's sort key, and its place counted from 1.</doc-desc>
    </foundry:doc>
    <xsl:template match="image-attachment//(image-sort-key|image-position)">
        <c:choose>
            <c:when test="self::image-sort-key">
                <xsl:value-of select="$sort-key"/>
            </c:when>
            <c:otherwise>
                <xsl:value-of select="$position"/>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the current list entry has an image.</doc-desc>
    </foundry:doc>
    <xsl:template match="item-list-image-attachment">
        <xsl:if test="c:property('imageAttachments.image.id') != ''">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Sets src, alt and title from that image. The href stays that of the entry.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="item-list-image-attachment//image">
        <c:children src="e:image-address(c:property('imageAttachments.image.id'))"
            e:srcset="c:property('imageAttachments.image.srcset')[1]"
            img-width="c:property('imageAttachments.image.width')"
            img-height="c:property('imageAttachments.image.height')"
            alt="e:caption(c:property('imageAttachments.caption')[1], ())"
            title="$alt"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page's item has files.</doc-desc>
    </foundry:doc>
    <xsl:template match="file-attachments">
        <xsl:if test="$e:page-item/fileAttachments">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the files in their order. It renders its child <code>caption-layout</code> for
            a heading, and <code>file-layout</code>, with href set, for a file.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="file-attachments//file-attachment">
        <xsl:for-each select="$e:page-item/fileAttachments">
            <xsl:sort select="number(fileOrder[1])"/>
            <xsl:choose>
                <xsl:when test="mimeType[mimeType = 'text/plain' and label = 'caption']">
                    <c:children select="caption-layout/*" e:attachment="."/>
                </xsl:when>
                <xsl:otherwise>
                    <c:children select="file-layout/*"
                        e:attachment="."
                        href="concat($context-prefix, '/ccm', e:file-address('stream', name[1],
                            id[1]))"/>
                </xsl:otherwise>
            </xsl:choose>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The layouts for a heading among the files, and for a file.</doc-desc>
    </foundry:doc>
    <xsl:template match="file-attachment/(caption-layout|file-layout)"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The file's name. <code>file-label</code> gives its description instead, if it has one.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="file-attachment//(file-name|file-label)">
        <xsl:value-of
            select="($e:attachment/description[`name() = 'file-label'`][. != ''],
                $e:attachment/name)[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The file's description, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template match="file-attachment//file-description">
        <xsl:value-of select="$e:attachment/description" disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The file's size, a space and the unit.</doc-desc>
        <doc-attributes>
            <doc-attribute name="unit">
                <code>kB</code>, <code>MB</code>, <code>KiB</code>, <code>MiB</code>,
                <code>auto</code> for kB or MB as fits, or <code>bytes</code>, which is the default.
            </doc-attribute>
            <doc-attribute name="format">
                A number pattern; <code>0.00</code> by default.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="file-attachment//file-size">
        <xsl:variable name="bytes" select="e:whole($e:attachment/length)"/>
        <xsl:variable name="unit"
            select="if (`@unit = 'auto'`) then (if ($bytes lt 1000000) then 'kB' else 'MB') else
                `@unit`"/>
        <c:choose>
            <c:when test="@unit = ('kB', 'MB', 'KiB', 'MiB', 'auto')">
                <xsl:variable name="factor"
                    select="if ($unit eq 'kB') then 1000 else if ($unit eq 'MB') then 1000000 else
                        if ($unit eq 'KiB') then 1024 else 1048576"/>
                <xsl:value-of
                    select="concat(format-number($bytes div $factor, `(@format[matches(.,
                        '^((#+,)*#*0*[#0])?(\.0*#*)?$') and matches(., '[#0]') and not(matches(.,
                        '^[^.]*0#'))], '0.00')[1]`), ' ', $unit)"/>
            </c:when>
            <c:otherwise>
                <xsl:value-of select="concat($bytes, ' bytes')"/>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the current item has links.</doc-desc>
    </foundry:doc>
    <xsl:template match="related-links">
        <xsl:if test="$contentitem-tree/links">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the links in their order. It renders its child <code>caption</code>,
            <code>internal</code> or <code>external</code>, the last two with href set.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="link-list-name">
                Which list of links; <code>NONE</code> by default.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="related-links//related-link">
        <xsl:for-each
            select="$contentitem-tree/links[linkListName = `(@link-list-name, 'NONE')[1]`]">
            <xsl:sort select="number(linkOrder[1])"/>
            <xsl:choose>
                <xsl:when test="targetType = 'internalLink'">
                    <c:children select="internal/*"
                        e:link="."
                        href="concat(foundry:generate-contentitem-link(targetItem[1]/@oid), if
                            (starts-with(targetURI[1], '&amp;?')) then concat('&amp;',
                            substring(targetURI[1], 3)) else targetURI[1])"/>
                </xsl:when>
                <xsl:when test="targetURI = 'caption'">
                    <c:children select="caption/*" e:link="."/>
                </xsl:when>
                <xsl:otherwise>
                    <c:children select="external/*" e:link="." href="string(targetURI[1])"/>
                </xsl:otherwise>
            </xsl:choose>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The layouts for a heading among the links, for a link to an item, and for a link to
            another site.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="related-link/(caption|internal|external)"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The link's title, and the title of the item it leads to.</doc-desc>
    </foundry:doc>
    <xsl:template match="related-link//(related-link-title|target-item-title)">
        <xsl:value-of
            select="if (`name() = 'related-link-title'`) then $e:link/linkTitle else
                $e:link/targetItem/title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The link's description, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template match="related-link//related-link-desc">
        <xsl:value-of select="$e:link/linkDescription" disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page's item has notes.</doc-desc>
    </foundry:doc>
    <xsl:template match="notes">
        <xsl:if test="$e:page-item/ca_notes">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the notes in their order.</doc-desc>
    </foundry:doc>
    <xsl:template match="notes//note">
        <xsl:for-each select="$e:page-item/ca_notes">
            <xsl:sort select="number(rank[1])"/>
            <c:children select="*" e:note="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The note, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template match="note//note-content">
        <xsl:value-of select="$e:note/content" disable-output-escaping="yes"/>
    </xsl:template>
</xsl:stylesheet>
