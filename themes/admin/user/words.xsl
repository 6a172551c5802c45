<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:a="urn:masthead:admin"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:kit="urn:masthead:kit"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <!-- Both languages stand together, as in the kit's Words, so that neither can be missing. -->
    <xsl:function name="a:say" as="xs:string">
        <xsl:param name="english" as="xs:string"/>
        <xsl:param name="german" as="xs:string"/>
        <xsl:sequence select="if ($lang = 'de') then $german else $english"/>
    </xsl:function>

    <xsl:variable name="a:icons" as="map(xs:string, xs:string)" select="map {
        'dashboard': 'M4 4h7v9H4zM15 4h5v5h-5zM15 13h5v7h-5zM4 17h7v3H4z',
        'page': 'M6 3h8l5 5v13H6zM14 3v5h5M9 13h7M9 17h5',
        'search': 'M4 11a7 7 0 1 0 14 0a7 7 0 1 0-14 0M16 16l5 5',
        'folder': 'M3 6h6l2 2h10v11H3z',
        'media': 'M3 5h18v14H3zM3 16l5-5 5 5 3-3 5 4M16 9h.01',
        'release': 'M12 3l8 4.500v9L12 21l-8-4.500v-9zM4 7.500l8 4.500 8-4.500M12 12v9',
        'calendar': 'M4 6h16v14H4zM4 11h16M8 3v4M16 3v4',
        'reports': 'M4 4v16h16M9 16v-4M13 16V8M17 16v-6',
        'settings': 'M4 7h9M17 7h3M4 17h3M11 17h9M13 5h4v4h-4zM7 15h4v4H7z',
        'user': 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M4 21c0-8 16-8 16 0',
        'out': 'M10 4H5v16h5M10 12h10M16 8l4 4-4 4',
        'site': 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
        'menu': 'M4 6h16M4 12h16M4 18h16',
        'lock': 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
        'bin': 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
        'empty': 'M3 13l3-8h12l3 8v6H3zM3 13h5l1 3h6l1-3h5',
        'up': 'M6 14l6-6 6 6',
        'down': 'M6 10l6 6 6-6',
        'grip': 'M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01',
        'close': 'M6 6l12 12M18 6L6 18',
        'plus': 'M12 5v14M5 12h14',
        'good': 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M8 12l3 3 5-6',
        'neutral': 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 11v5M12 8h.01',
        'warning': 'M12 4l9 16H3zM12 10v4M12 17h.01',
        'danger': 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 8v5M12 16h.01'}"/>

    <xsl:function name="a:icon" as="element()?">
        <xsl:param name="name" as="xs:string?"/>
        <xsl:for-each select="$name">
            <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
                <path d="{($a:icons(.), $a:icons('neutral'))[1]}"/>
            </svg>
        </xsl:for-each>
    </xsl:function>
</xsl:stylesheet>
