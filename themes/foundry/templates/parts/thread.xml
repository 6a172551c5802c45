<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <forum-messages>
        <pIfNotEmpty class="messages-title"><forum-messages-title/></pIfNotEmpty>
        <forum-message>
            <div class="message">
                <message-action name="thread"><p class="message-subject"><a><subject/></a></p></message-action>
                <p class="note byline">
                    <strong><author-screenname/></strong>
                    <space/>
                    <message-action name="link">
                        <a><post-datetime name="sentDate"><time><sent-date/></time></post-datetime></a>
                        <space/>
                    </message-action>
                    <message-parent><a><show-text module="foundry">forum/answers</show-text><space/><message-parent-name/></a><space/></message-parent>
                    <post-datetime name="editedDate"><span><show-text module="foundry">forum/edited</show-text></span></post-datetime>
                </p>
                <pIfNotEmpty class="message-status"><message-status/></pIfNotEmpty>
                <divIfNotEmpty class="prose"><message-body/></divIfNotEmpty>
                <divIfNotEmpty class="message-files">
                    <message-attachment>
                        <p><a><message-attachment-name/></a><space/><span class="note"><message-attachment-size/></span></p>
                    </message-attachment>
                </divIfNotEmpty>
                <message-report>
                    <p class="message-report"><strong><show-text module="foundry">forum/reported</show-text><space/><report-author/>:</strong><space/><report-reason/></p>
                </message-report>
                <divIfNotEmpty class="tabs message-actions">
                    <message-action name="approve">
                        <form method="post"><button><show-text module="foundry">forum/approve</show-text></button></form>
                    </message-action>
                    <message-action name="dismiss">
                        <form method="post"><button><show-text module="foundry">forum/dismiss</show-text></button></form>
                    </message-action>
                    <message-action name="reply"><a><show-text module="foundry">forum/reply</show-text></a></message-action>
                    <message-action name="reject"><a><show-text module="foundry">forum/reject</show-text></a></message-action>
                    <message-action name="edit"><a><show-text module="foundry">forum/edit</show-text></a></message-action>
                    <message-action name="delete"><a><show-text module="foundry">forum/delete</show-text></a></message-action>
                    <message-action name="report"><a><show-text module="foundry">forum/report</show-text></a></message-action>
                </divIfNotEmpty>
            </div>
        </forum-message>
    </forum-messages>
</fragment-layout>
