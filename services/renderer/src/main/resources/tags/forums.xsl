<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:forum="http://www.arsdigita.com/forum/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Forums">
        A forum's tabs, its lists of threads and topics, and a whole thread.
    </foundry:doc-file>

    <c:value name="e:tab" as="element()?" select="()"/>
    <c:value name="e:option" as="element()?" select="()"/>
    <c:value name="e:post" as="element()?" select="()"/>
    <c:value name="e:topic" as="element()?" select="()"/>

    <xsl:variable name="e:forum" select="($data-tree/forum:forum, $data-tree)[1]"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The forum's name and its introduction.</doc-desc>
    </foundry:doc>
    <xsl:template match="show-forum-name | show-forum-introduction">
        <xsl:value-of
            select="($data-tree, $e:forum)[forum:name or forum:introduction][1]/forum:*[local-name()
                = `substring-after(name(), 'forum-')`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the forum has views.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-tabs">
        <xsl:if test="$e:forum/forum:forumMode">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the views; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-tabs//forum-tab">
        <xsl:for-each select="$e:forum/forum:forumMode">
            <c:children select="*"
                e:tab="."
                href="string(@url)"
                e:current="if (@selected = '1') then 'page' else ''"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The view's label.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-tabs//forum-tab//tab-label">
        <xsl:value-of select="($e:tab/@label, $e:tab/@mode)[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Renders the child <code>forum-tab</code> for the view on show.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-current-tab">
        <c:for-each select="forum-tab">
            <xsl:if test="$e:forum/forum:forumMode[@selected = '1']/@mode = `@mode`">
                <c:children/>
            </xsl:if>
        </c:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The layout of one view.</doc-desc>
        <doc-attributes>
            <doc-attribute name="mode">The view, such as <code>threads</code>.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="forum-current-tab/forum-tab"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the view offers actions.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-options">
        <xsl:if test="$e:forum-options">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <xsl:variable name="e:forum-options"
        select="$e:forum/(forum:forumOptions, forum:topicOptions, forum:threadOptions)/bebop:link"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the actions; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-options//forum-option">
        <xsl:for-each select="$e:forum-options">
            <c:children select="*" e:option="." href="string(@href)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The action's label.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-option//option-label">
        <xsl:value-of select="$e:option/bebop:label"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page has a list of threads.</doc-desc>
        <doc-see-also>
            <doc-link href="#paginator">paginator</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="forum-threads">
        <xsl:for-each select="$e:forum/forum:threadList[1]">
            <c:children e:paginator="*:paginator[1]"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the threads; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-threads//forum-thread">
        <xsl:for-each select="$e:forum/forum:threadList/forum:thread">
            <c:children select="*" e:post="." href="string(@url)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page shows one thread.</doc-desc>
        <doc-see-also>
            <doc-link href="#paginator">paginator</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="forum-messages">
        <xsl:for-each select="$e:forum/forum:threadDisplay[1]">
            <c:children e:paginator="*:paginator[1]"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the thread's messages in reading order. Sets the id <code>message-ID</code>,
            and the class <code>depth-N</code> for a reply N levels down.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-messages//forum-message">
        <xsl:for-each select="$e:forum/forum:threadDisplay/forum:message">
            <c:children select="*"
                e:post="."
                id="string(id[1]/concat('message-', .))"
                class="concat('depth-', e:whole((@depth, depth)))"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The subject of the thread or message.</doc-desc>
    </foundry:doc>
    <xsl:template match="(forum-thread|forum-message)//subject">
        <xsl:value-of select="$e:post/(root, .)/subject"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The text of the thread's first message, or of the message, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-thread//thread-body | forum-message//message-body">
        <xsl:value-of select="$e:post/(root, .)/body" disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            When the thread last changed, how many replies it has, and when it or the message was
            sent.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="(forum-thread|forum-message)//(last-update|num-replies|sent-date)">
        <xsl:value-of
            select="($e:post/(root, .)/*[name() = `map {'last-update': 'lastUpdate', 'num-replies':
                'numReplies', 'sent-date': 'sentDate'}(name())`])[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The name of whoever wrote it.</doc-desc>
    </foundry:doc>
    <xsl:template match="(forum-thread|forum-message)//author-screenname">
        <xsl:value-of
            select="($e:post/(root, .)/(author, sender)/screenName, $e:post/(root, .)/(author,
                sender)/displayName)[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the visitor may do this with the message. Sets href, for a link or for a
            <code>form</code> with the method <code>post</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="name">
                <code>reply</code>, <code>edit</code>, <code>delete</code>, <code>approve</code> or
                <code>reject</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="forum-message//message-action">
        <xsl:for-each select="$e:post/@*[name() = `concat(@name, 'URL')`]">
            <c:children href="string()"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page lists topics.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-topics">
        <xsl:if test="$e:forum/forum:topicList/forum:topicSummary">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the topics; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-topics//forum-topic">
        <xsl:for-each select="$e:forum/forum:topicList/forum:topicSummary">
            <c:children select="*"
                e:topic="."
                href="concat(../@baseURL, if (contains(../@baseURL, '?')) then '&amp;' else '?',
                    ../@param, '=', id[1])"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The topic's name, its number of threads, and the time of its latest post.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-topic//(topic-name|topic-thread-count|topic-latest-post)">
        <xsl:value-of
            select="$e:topic/*[name() = `map {'topic-name': 'name', 'topic-thread-count':
                'numThreads', 'topic-latest-post': 'latestPost'}(name())`]"/>
    </xsl:template>
</xsl:stylesheet>
