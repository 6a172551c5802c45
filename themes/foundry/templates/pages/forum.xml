<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="frame.xml">
    <block name="content">
        <h1><show-forum-name/></h1>
        <pIfNotEmpty><show-forum-introduction/></pIfNotEmpty>
        <forum-tabs>
            <nav with-label="forum/views" with-label-module="foundry">
                <ul class="tabs">
                    <forum-tab>
                        <li><a with-current="true"><tab-label/></a></li>
                    </forum-tab>
                </ul>
            </nav>
        </forum-tabs>
        <forum-options>
            <ul class="tabs">
                <forum-option>
                    <li><a><option-label/></a></li>
                </forum-option>
            </ul>
        </forum-options>
        <forum-threads>
            <ul class="entries">
                <forum-thread>
                    <li>
                        <h2><a><subject/></a></h2>
                        <p class="note">
                            <author-screenname/>
                            <space/>
                            <last-update/>
                            <space/>
                            <show-text module="foundry">forum/replies</show-text>
                            <space/>
                            <num-replies/>
                        </p>
                    </li>
                </forum-thread>
            </ul>
            <paginator>
                <nav with-label="pages" with-label-module="foundry">
                    <ul class="tabs">
                        <prev-page-link>
                            <li>
                                <a rel="prev"><show-text module="foundry">previous</show-text></a>
                            </li>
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
        </forum-threads>
        <forum-topics>
            <ul class="entries">
                <forum-topic>
                    <li>
                        <h2><a><topic-name/></a></h2>
                        <p class="note">
                            <show-text module="foundry">forum/threads</show-text>
                            <space/>
                            <topic-thread-count/>
                        </p>
                    </li>
                </forum-topic>
            </ul>
        </forum-topics>
        <include file="parts/thread.xml"/>
        <show-form/>
    </block>
</page-layout>
