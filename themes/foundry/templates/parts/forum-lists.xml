<?xml version="1.0" encoding="UTF-8"?>
<!-- Threads, topics and alerts. A page has one of them at most. -->
<fragment-layout>
    <forum-topic-selector>
        <nav class="forum-topics" with-label="forum/topics" with-label-module="foundry">
            <ul class="tabs chips">
                <topic-choice>
                    <li><a with-current="true"><topic-choice-label/></a></li>
                </topic-choice>
            </ul>
        </nav>
    </forum-topic-selector>
    <forum-threads>
        <ul class="entries forum-list">
            <forum-thread>
                <li>
                    <div>
                        <h2><a><subject/></a></h2>
                        <pIfNotEmpty><thread-excerpt/></pIfNotEmpty>
                        <p class="note byline">
                            <thread-is name="pinned"><strong class="flag"><show-text module="foundry">forum/pinned</show-text></strong><space/></thread-is>
                            <thread-is name="locked"><strong class="flag"><show-text module="foundry">forum/locked</show-text></strong><space/></thread-is>
                            <span><author-screenname/></span>
                            <space/>
                            <span><thread-topic/></span>
                        </p>
                    </div>
                    <p class="note tally">
                        <strong><show-text module="foundry">forum/replies</show-text><space/><num-replies/></strong>
                        <space/>
                        <span><show-text module="foundry">forum/latest</show-text><space/><post-datetime name="lastUpdate"><time><last-update/></time></post-datetime></span>
                    </p>
                </li>
            </forum-thread>
        </ul>
    </forum-threads>
    <forum-topics>
        <ul class="entries forum-list">
            <forum-topic>
                <li>
                    <div>
                        <h2><a><topic-name/></a></h2>
                        <topic-edit><p class="note"><a><show-text module="foundry">forum/change</show-text></a></p></topic-edit>
                    </div>
                    <p class="note tally">
                        <strong><show-text module="foundry">forum/threads</show-text><space/><topic-thread-count/></strong>
                        <space/>
                        <topic-has-posts><span><show-text module="foundry">forum/latest</show-text><space/><time><topic-latest-post/></time></span></topic-has-posts>
                    </p>
                </li>
            </forum-topic>
        </ul>
    </forum-topics>
    <forum-alerts>
        <h2><show-text module="foundry">forum/following</show-text></h2>
        <ul class="entries forum-list">
            <forum-alert>
                <li>
                    <h3><a><alert-subject/></a></h3>
                    <p class="note tally">
                        <strong><alert-frequency/></strong>
                        <space/>
                        <alert-edit><a><show-text module="foundry">forum/change</show-text></a></alert-edit>
                    </p>
                </li>
            </forum-alert>
        </ul>
    </forum-alerts>
</fragment-layout>
