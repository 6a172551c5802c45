<?xml version="1.0" encoding="UTF-8"?>
<!-- The page on which a theme is tried. APPLICATION, CLASS and PANEL are filled in for each kind. -->
<bebop:page xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    application="APPLICATION" class="CLASS" url="/topics/parks/">
    <bebop:title>Parks</bebop:title>
    <bebop:systemInformation appname="Masthead" version="1"/>
    <ui:siteBanner sitename="Sample site"/>
    <nav:categoryPath>
        <nav:category id="1" name="root" title="Sample site" description="Welcome" url="/"/>
        <nav:category id="2" name="parks" title="Parks" description="Outdoors" url="/topics/parks/"/>
    </nav:categoryPath>
    <nav:categoryMenu id="categoryMenu">
        <nav:category id="1" name="root" title="Sample site" url="/" isSelected="true">
            <nav:category id="2" name="parks" title="Parks" url="/topics/parks/" isSelected="true">
                <nav:category id="3" name="trees" title="Trees" url="/topics/parks/trees/"/>
            </nav:category>
            <nav:category id="4" name="roads" title="Roads" url="/topics/roads/"/>
        </nav:category>
    </nav:categoryMenu>
    <PANEL>
        <cms:pathInfo><cms:sectionPath>/content</cms:sectionPath></cms:pathInfo>
        <cms:item>
            <objectType>com.arsdigita.cms.contenttypes.Article</objectType>
            <type><label>Article</label></type>
            <masterVersion oid="content.item:1"/>
            <name>bandstand</name>
            <title>The bandstand reopens</title>
            <lead>Concerts are back on Sundays.</lead>
            <textAsset><content>&lt;p&gt;Bring a chair.&lt;/p&gt;</content></textAsset>
            <imageAttachments>
                <sortKey>1</sortKey>
                <caption>The bandstand</caption>
                <image><id>1</id><width>800</width><height>600</height></image>
            </imageAttachments>
        </cms:item>
    </PANEL>
    <nav:simpleObjectList id="itemList">
        <nav:objectList>
            <nav:paginator baseURL="/topics/parks/" pageParam="pageNumber" pageNumber="1"
                pageCount="2" pageSize="1" objectBegin="1" objectEnd="1" objectCount="2"/>
            <nav:item>
                <nav:attribute name="objectType">com.arsdigita.cms.contenttypes.NewsItem</nav:attribute>
                <nav:attribute name="masterVersion.id">2</nav:attribute>
                <nav:attribute name="name">pond</nav:attribute>
                <nav:attribute name="title">Pond cleared</nav:attribute>
                <nav:attribute name="newsDate" year="2026" month="5" day="4" monthName="May"
                    date="04/05/26" longDate="4 May 2026">2026-05-04</nav:attribute>
                <nav:path>/pond</nav:path>
            </nav:item>
        </nav:objectList>
    </nav:simpleObjectList>
</bebop:page>
