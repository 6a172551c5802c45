<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <forum-messages>
        <forum-message>
            <section class="message">
                <h2><subject/></h2>
                <p class="note">
                    <author-screenname/>
                    <space/>
                    <sent-date/>
                </p>
                <div><message-body/></div>
                <div class="tabs">
                    <message-action name="reply">
                        <a><show-text module="foundry">forum/reply</show-text></a>
                    </message-action>
                    <message-action name="edit">
                        <a><show-text module="foundry">forum/edit</show-text></a>
                    </message-action>
                    <message-action name="delete">
                        <form method="post">
                            <button><show-text module="foundry">forum/delete</show-text></button>
                        </form>
                    </message-action>
                    <message-action name="approve">
                        <form method="post">
                            <button><show-text module="foundry">forum/approve</show-text></button>
                        </form>
                    </message-action>
                    <message-action name="reject">
                        <form method="post">
                            <button><show-text module="foundry">forum/reject</show-text></button>
                        </form>
                    </message-action>
                </div>
            </section>
        </forum-message>
        <paginator>
            <nav with-label="pages" with-label-module="foundry">
                <ul class="tabs">
                    <prev-page-link>
                        <li><a rel="prev"><show-text module="foundry">previous</show-text></a></li>
                    </prev-page-link>
                    <page-link>
                        <page-gap><li>…</li></page-gap>
                        <li><a with-current="true"><page-number/></a></li>
                    </page-link>
                    <next-page-link>
                        <li><a rel="next"><show-text module="foundry">next</show-text></a></li>
                    </next-page-link>
                </ul>
            </nav>
        </paginator>
    </forum-messages>
</fragment-layout>
