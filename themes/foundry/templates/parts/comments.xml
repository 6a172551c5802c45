<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <item-comments>
        <section id="comments" class="comments">
            <h2><show-text module="foundry">forum/comments</show-text><space/>(<comment-count/>)</h2>
            <include file="parts/thread.xml"/>
            <include file="parts/forum-options.xml"/>
        </section>
    </item-comments>
</fragment-layout>
