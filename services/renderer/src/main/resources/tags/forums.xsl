<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:forum="http://www.arsdigita.com/forum/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Forums">
        A forum's tabs, its lists of threads, topics and alerts, its messages, and the comments on
        an item.
    </foundry:doc-file>

    <c:value name="e:tab" as="element()?" select="()"/>
    <c:value name="e:option" as="element()?" select="()"/>
    <c:value name="e:post" as="element()?" select="()"/>
    <c:value name="e:posts" as="element()?" select="()"/>
    <c:value name="e:post-part" as="element()?" select="()"/>
    <c:value name="e:topic" as="element()?" select="()"/>

    <xsl:variable name="e:forum"
        select="($data-tree/forum:forum, $data-tree/forum:comments, $data-tree)[1]"/>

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
        <doc-desc>
            Loop over the page's lists of messages: a thread, an item's comments, the moderation
            queue, the message that a form is about, and a preview.
        </doc-desc>
        <doc-see-also>
            <doc-link href="#paginator">paginator</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="forum-messages">
        <xsl:for-each
            select="$e:forum/(forum:threadDisplay | forum:moderationQueue | forum:context |
                forum:preview)">
            <c:children e:posts="." e:paginator="*:paginator[1]"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the thread's messages in reading order. Sets the id <code>message-ID</code>,
            and the class <code>depth-N</code> for a reply N levels down, with
            <code>pending</code>, <code>rejected</code>, <code>deleted</code> or
            <code>draft</code> where that applies.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-messages//forum-message">
        <xsl:for-each select="$e:posts/forum:message">
            <c:children select="*"
                e:post="."
                id="string(id[1]/concat('message-', .))"
                class="string-join((concat('depth-', e:whole((@depth, depth))),
                    @state[. != 'approved']), ' ')"/>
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
                <code>reply</code>, <code>edit</code>, <code>delete</code>, <code>report</code>,
                <code>approve</code>, <code>reject</code> or <code>dismiss</code>; also
                <code>link</code> for its lasting address, and <code>thread</code> for the same in
                the queue alone.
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
        <xsl:if test="$e:forum-topics">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the topics, and then the threads without one; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-topics//forum-topic">
        <xsl:for-each select="$e:forum-topics">
            <c:children select="*"
                e:topic="."
                href="if (@url) then string(@url) else e:topic-address(.., id[1])"/>
        </xsl:for-each>
    </xsl:template>

    <xsl:variable name="e:forum-topics"
        select="$e:forum/forum:topicList/(forum:topicSummary |
            forum:noTopicSummary[numThreads != '0'])"/>

    <xsl:function name="e:topic-address">
        <xsl:param name="list" as="element()"/>
        <xsl:param name="id"/>
        <xsl:sequence
            select="concat($list/@baseURL, if (contains($list/@baseURL, '?')) then '&amp;' else '?',
                $list/@param, '=', $id)"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The topic's name, its number of threads, and the time of its latest post.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-topic//(topic-name|topic-thread-count|topic-latest-post)">
        <xsl:value-of
            select="$e:topic/*[name() = `map {'topic-name': 'name', 'topic-thread-count':
                'numThreads', 'topic-latest-post': 'latestPost'}(name())`],
                $e:topic/@label[`name() = 'topic-name'`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the visitor may change the topic; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-topic//topic-edit">
        <xsl:for-each select="$e:topic/@editURL">
            <c:children href="string()"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the threads on show can be narrowed to a topic.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-topic-selector">
        <xsl:if test="$e:forum/forum:topicSelector/forum:topic">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the choices: all topics, each topic, and none. Sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-topic-selector//topic-choice">
        <xsl:variable name="selector" select="$e:forum/forum:topicSelector[1]"/>
        <xsl:variable name="choices" as="element()*">
            <choice id="{$selector/@anyTopicID}" href="{$selector/@baseURL}"
                label="{$selector/@anyTopicLabel}"/>
            <xsl:for-each select="$selector/forum:topic">
                <choice id="{id}" label="{name}"/>
            </xsl:for-each>
            <choice id="{$selector/@noTopicID}" label="{$selector/@noTopicLabel}"/>
        </xsl:variable>
        <xsl:for-each select="$choices">
            <c:children select="*"
                e:topic="."
                href="string((@href, e:topic-address($selector, @id))[1])"
                e:current="if (@id = $selector/@currentTopicID) then 'true' else ''"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The choice's label.</doc-desc>
    </foundry:doc>
    <xsl:template match="topic-choice//topic-choice-label">
        <xsl:value-of select="$e:topic/@label"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>What has just happened; and how things stand, or what a form will do.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-notice | forum-note">
        <xsl:value-of select="$e:forum/forum:*[local-name() = `substring-after(name(), '-')`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The whole action: a link, or a form with a button where one POST does it. Its class is
            the action's name, such as <code>post</code> or <code>lock</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-option//option-control">
        <xsl:for-each select="$e:option">
            <xsl:choose>
                <xsl:when test="@method = 'post'">
                    <form method="post" action="{@href}">
                        <button class="{@name}"><xsl:value-of select="bebop:label"/></button>
                    </form>
                </xsl:when>
                <xsl:otherwise>
                    <a class="{@name}" href="{@href}"><xsl:value-of select="bebop:label"/></a>
                </xsl:otherwise>
            </xsl:choose>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The first words of the thread as plain text, and its topic's name.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-thread//(thread-excerpt|thread-topic)">
        <xsl:value-of select="$e:post/(root, .)/*[name() = `substring-after(name(), '-')`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the thread is so.</doc-desc>
        <doc-attributes>
            <doc-attribute name="name"><code>pinned</code> or <code>locked</code>.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="forum-thread//thread-is">
        <xsl:if test="$e:post/@*[name() = `@name`] = '1'">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the thread or message has this time. Sets datetime, for <code>time</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="name">
                <code>sentDate</code>, <code>editedDate</code> or <code>lastUpdate</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="(forum-thread|forum-message)//post-datetime">
        <xsl:for-each select="($e:post/(root, .)/*[name() = `@name`])[1]">
            <c:children datetime="string(@datetime)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The heading of a preview, or of the message that a form is about.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-messages//forum-messages-title">
        <xsl:value-of select="$e:posts/@title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Why the message is not shown to everybody, and the name on the message that it answers.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-message//(message-status|message-parent-name)">
        <xsl:value-of
            select="if (`name() = 'message-status'`) then $e:post/status else $e:post/inReplyTo"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: it answers a message other than the thread's first. Sets href to that.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-message//message-parent">
        <xsl:for-each select="$e:post[inReplyTo]/@parentURL">
            <c:children href="string()"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loops over the message's files, setting href except in a preview, and over readers'
            reports of it, which moderators alone get.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-message//(message-attachment|message-report)">
        <xsl:for-each select="$e:post/*[name() = `substring-after(name(), '-')`]">
            <c:children select="*" e:post-part="." href="string(@url)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The file's name and size.</doc-desc>
    </foundry:doc>
    <xsl:template match="message-attachment//(message-attachment-name|message-attachment-size)">
        <xsl:value-of select="$e:post-part/@*[name() = `tokenize(name(), '-')[last()]`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Who reported the message, and why.</doc-desc>
    </foundry:doc>
    <xsl:template match="message-report//(report-author|report-reason)">
        <xsl:value-of
            select="if (`name() = 'report-author'`) then $e:post-part/@reporter else $e:post-part"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the visitor has alerts for threads.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-alerts">
        <xsl:if test="$e:forum/forum:threadAlertList/forum:threadAlert">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over those alerts; sets href to the thread.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-alerts//forum-alert">
        <xsl:for-each select="$e:forum/forum:threadAlertList/forum:threadAlert">
            <c:children select="*" e:post="." href="string(@url)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The thread's subject, and how often the alert is sent.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-alert//(alert-subject|alert-frequency)">
        <xsl:value-of select="$e:post/*[name() = `substring-after(name(), '-')`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to the page on which the alert is changed.</doc-desc>
    </foundry:doc>
    <xsl:template match="forum-alert//alert-edit">
        <c:children href="string($e:post/@editURL)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the page's item has comments switched on. The tags for options and messages then
            show them.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="item-comments">
        <xsl:if test="$data-tree/forum:comments">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>How many comments everybody can read.</doc-desc>
    </foundry:doc>
    <xsl:template match="item-comments//comment-count">
        <xsl:value-of select="$data-tree/forum:comments/@count"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the topic has a latest post. Sets datetime, for <code>time</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-topic//topic-has-posts">
        <xsl:for-each select="$e:topic/latestPost">
            <c:children datetime="string(@datetime)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the view has a list, whose pages <code>paginator</code> then shows.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="forum-pages">
        <xsl:for-each select="($e:forum/*/forum:paginator)[1]">
            <c:children e:paginator="."/>
        </xsl:for-each>
    </xsl:template>
</xsl:stylesheet>
